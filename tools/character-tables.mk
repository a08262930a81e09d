.PHONY: character-tables

character-tables: ## Regenerate the Unicode and iconv tables (needs Python and Debian's unicode-data)
	ci/setup.sh character-tables
	tools/unicode_tables.py
	cd tools && python3 -B -m iconv_tables
