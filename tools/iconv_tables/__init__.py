"""Generates src/iconv/tables/. Run it with `make character-tables`."""
