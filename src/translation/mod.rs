//! Translated messages: `gettext` and `catgets`.

mod api;
mod domains;
mod file;
mod gencat;
mod mo;
mod plural;
mod recode;
mod translator;
