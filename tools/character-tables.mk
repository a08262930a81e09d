.PHONY: character-tables

character-tables: ## Regenerate the Unicode and iconv tables (needs Python and Debian's unicode-data)
	tools/unicode_tables.py
	tools/locale_encodings.py
	tools/iconv_tables.py
