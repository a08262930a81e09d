"""Generates the constants, tables and polynomial coefficients of src/math. Run it with `make math-tables`."""
