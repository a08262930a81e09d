"""Generates src/iconv/tables/ and the locales' encodings. Run it with `make character-tables`."""
