"""Every way in which a file declares its colour space, depth and orientation."""

import io

import numpy as np
import pytest
from PIL import Image, ImageOps

from shikisa import ShikisaError, photo
from support import close, refused
from support.command import shikisa
from support.peers import colour
from support.pictures import MIDDLES, icc_profile, peer_lab
from support.tagged_pictures import CASES, FAULT_COLOURS, FAULTS, TRUTH, quarters, tiff

_C = colour.CCS_ILLUMINANTS["CIE 1931 2 Degree Standard Observer"]["C"]


def error_of(image, truth=TRUTH, points=MIDDLES):
    return colour.delta_E(photo.measure(image, points).lab, truth, "CIE 2000").max()


def loaded(source):
    with Image.open(source) as image:
        image.load()
    return image


@pytest.mark.parametrize(("name", "notation"), FAULT_COLOURS.items())
def test_a_file_that_was_once_misread(name, notation):
    truth = colour.XYZ_to_Lab(colour.xyY_to_XYZ(colour.munsell_colour_to_xyY(notation)), _C)
    path = FAULTS / name
    with Image.open(path) as unloaded:
        for image in (photo.open_picture(path), unloaded, unloaded, loaded(path)):
            assert error_of(image, truth, [(5, 5)]) < 1
    (point,) = shikisa("photo", path, "--at", "5,5", "--json").json["points"]
    assert colour.delta_E(point["lab"], truth, "CIE 2000") < 1


def test_the_command_names_pq():
    run = shikisa("photo", FAULTS / "cicp_pq.png", "--at", "5,5")
    assert run.status == 2 and "HDR picture (PQ)" in run.err


@pytest.mark.parametrize("name", ["exif_GPSAlt_neg.jpg", "exif_GPSVersion_ascii.jpg"])
def test_a_mistyped_tag_does_not_spoil_the_orientation(name):
    upright = np.rot90(np.asarray(loaded(FAULTS / name)), -1)
    assert np.array_equal(photo.open_picture(FAULTS / name).pixels, upright)
    assert error_of(loaded(FAULTS / name), peer_lab(upright[55, 35]), [(35, 55)]) < 1


@pytest.mark.filterwarnings("ignore:Corrupt EXIF")
@pytest.mark.parametrize("name", CASES)
def test_a_file_is_read_rightly_or_refused_by_name(name, tmp_path):
    case = CASES[name]
    path = tmp_path / name
    path.write_bytes(case.data)
    for opened in (photo.open_picture, loaded, lambda _: Image.open(io.BytesIO(case.data))):
        if case.command:
            with pytest.raises(ShikisaError, match=case.command):
                error_of(opened(path))
        else:
            assert error_of(opened(path), case.truth) < 1


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("is_planar", [False, True])
@pytest.mark.parametrize("is_deflated", [False, True])
def test_every_layout_of_a_16_bit_tiff(order, is_planar, is_deflated):
    layout = (order, is_planar, is_deflated)
    plain = tiff(quarters(bits=16), *layout)
    assert error_of(photo.open_picture(plain)) < 0.1
    assert error_of(Image.open(io.BytesIO(plain))) < 0.1
    linear = tiff(quarters("ACEScg", bits=16), *layout, icc_profile("ACEScg"))
    if is_planar and is_deflated:
        with refused("picture_depth"):
            photo.open_picture(linear)
    else:
        assert error_of(photo.open_picture(linear)) < 1


def test_a_16_bit_tiff_is_turned_once():
    data = tiff(quarters(bits=16)[::-1, ::-1], more={274: [3]})
    assert error_of(photo.open_picture(data)) < 0.1


def test_a_tiff_with_a_curve_of_its_own_is_refused():
    with pytest.raises(ShikisaError, match="TransferFunction"):
        photo.open_picture(tiff(quarters(bits=16), more={301: range(65536)}))


def test_random_16_bit_colours_through_a_profile():
    srgb = np.random.default_rng(0).uniform(0.05, 0.95, (96, 128, 3))
    linear = colour.RGB_to_RGB(srgb, "sRGB", "ACEScg", "Bradford", apply_cctf_decoding=True)
    picture = photo.open_picture(tiff(np.rint(65535 * linear), profile=icc_profile("ACEScg")))
    wanted = colour.RGB_to_RGB(linear, "ACEScg", "Display P3", "Bradford", apply_cctf_encoding=True)
    # Two roundings, and a straight line between codes.
    close(picture.pixels, 255 * wanted, 2)


def test_a_pillow_image_is_taken_as_its_owner_left_it():
    image = Image.open(io.BytesIO(CASES["orientation_6.jpeg"].data))
    assert error_of(ImageOps.exif_transpose(image)) < 1
    painted = loaded(io.BytesIO(tiff(quarters(bits=16))))
    painted.paste((128, 128, 128), (0, 0, 40, 40))
    assert error_of(painted, TRUTH[3], [(5, 5)]) < 0.1


def test_planes_that_pillow_misread_are_refused_once_their_file_is_gone():
    with io.BytesIO((FAULTS / "planar16.tif").read_bytes()) as file:
        image = loaded(file)
    with refused("picture_mode"):
        error_of(image)


def test_an_avif_whose_file_is_gone_is_not_taken_for_srgb():
    with refused("picture_file_gone"):
        error_of(loaded(io.BytesIO(CASES["nclx_p3.avif"].data)))
