//! The compiled locales that the program has chosen, for every topic that follows one. `locale` finds and chooses them.

mod category;
mod current;
mod gate;
mod items;
pub mod lasting;
mod name;
mod numbers;
mod object;
mod parts;
mod transliteration;

pub use category::{ALL_MASK, Category, LC_ALL, SLOTS};
pub use current::{DataSet, current_data, global_data, set_global_data, set_thread_data};
pub(crate) use gate::gate;
pub use gate::{are_gates_open, open_gates};
pub use items::{Items, Kind};
pub use name::{Name, SharedName};
pub use numbers::{Grouping, Punctuation, Symbol, note_point, packed_point};
pub use object::{CURRENT_LOCALE, GLOBAL_LOCALE, LocaleObject, data_in};
pub use parts::{parts_of, take_until};
pub use transliteration::try_spellings;

use core::sync::atomic::AtomicPtr;

/// One category of an installed locale. It lasts as long as the process, and threads share it.
pub struct LocaleData {
    pub items: Items<'static>,
    /// Null at first. The code that serves the category may keep here what it has worked out from the items.
    pub derived: AtomicPtr<()>,
}
