//! Conversion between character sets. The tables come from `tools/iconv_tables/`.

mod api;
mod codec;
mod converter;
mod double_byte;
mod encoding;
mod gb18030;
mod iso2022;
mod japanese;
mod lookup;
mod mapped;
mod names;
mod single_byte;
mod sparse_map;
mod stream;
mod transliterate;
mod unicode;
mod unpack;
mod utf7;

pub use converter::Converter;
pub use names::is_utf8;
pub use single_byte::UpperHalf;
pub use stream::StreamCodec;
