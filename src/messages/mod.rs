//! Text for people: `gettext`, `catgets` and `strfmon`.

mod api;
mod domains;
mod file;
mod gencat;
mod locale_name;
mod mo;
mod monetary;
mod plural;
mod recode;
mod translator;
