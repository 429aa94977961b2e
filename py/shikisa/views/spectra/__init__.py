"""The Spectra view: reflectances, two lights and paint mixing."""
