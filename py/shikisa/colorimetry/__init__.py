"""Spectra, viewing conditions and the CIE colour spaces (Murakami's formula sheet)."""
