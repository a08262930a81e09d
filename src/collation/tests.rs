//! Properties of the host's orders, whole and damaged. tests/differential/locales/ compares them with glibc's.

use super::exercise::exercise;
use super::levels::compare_levels;
use super::row::Row;
use super::tables::Order;
use crate::ffi::{CCursor, OutBuffer};
use crate::locale_data::{Category, Items};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::sync::LazyLock;

fn read(locale: &str) -> Vec<u8> {
    std::fs::read(format!("/usr/lib/locale/{locale}/LC_COLLATE")).expect("locales-all is installed")
}

static HUNGARIAN: LazyLock<Vec<u8>> = LazyLock::new(|| read("hu_HU.utf8"));
static SMALL_FILES: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| [read("hu_HU"), read("th_TH.utf8")]);
static ORDER: LazyLock<Order> =
    LazyLock::new(|| Order::new(Items::parse(Category::COLLATE, &HUNGARIAN).unwrap()).unwrap());

fn narrow(text: &str) -> Vec<u8> {
    text.bytes().chain([0]).collect()
}

fn wide(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).chain([0]).collect()
}

fn key(text: &[u8]) -> Vec<u8> {
    let mut key = vec![0; 4000];
    let length = ORDER.write_key(CCursor::within(text).unwrap(), OutBuffer::from(&mut key[..]));
    key[..length].to_vec()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn shortcuts_change_nothing(start in "[cszdl éиเก1]{0,4}", ends in ["[cszSyd·æ\u{306}ก 1]{1,3}", "[cszSyd·æ\u{306}ก 1]{1,3}"]) {
        let texts = ends.map(|end| start.clone() + &end);
        let (bytes, codes) = (texts.each_ref().map(|text| narrow(text)), texts.each_ref().map(|text| wide(text)));
        let [left, right] = bytes.each_ref().map(|text| CCursor::within(text).unwrap());
        prop_assert_eq!(ORDER.compare(left, right), compare_levels(&ORDER, [left, right], 0) as i32);
        let [left, right] = codes.each_ref().map(|text| CCursor::within(text).unwrap());
        prop_assert_eq!(ORDER.compare(left, right), compare_levels(&ORDER, [left, right], 0) as i32);
    }

    #[test]
    fn keys_of_words_sort_as_the_words_do(words in ["[acsCSéÉæиЙ]{0,6}", "[acsCSéÉæиЙ]{0,6}"]) {
        let [left, right] = words.map(|word| narrow(&word));
        let order = ORDER.compare(CCursor::within(&left).unwrap(), CCursor::within(&right).unwrap());
        prop_assert_eq!(order, key(&left).cmp(&key(&right)) as i32);
    }

    #[test]
    fn damage_does_no_harm(
        file in 0..2usize,
        changes in vec((0..19usize, prop_oneof![0..40usize, 0..5000usize], prop_oneof![Just(0), Just(0xff), Just(0x80), any::<u8>()]), 1..80),
        texts in ["[cszd1 Aเก\u{1}]{0,8}", "[cszd1 Aเก\u{1}]{0,8}"],
    ) {
        let mut file = SMALL_FILES[file].clone();
        for (item, offset, byte) in changes {
            let start = u32::from_le_bytes(file[8 + 4 * item..][..4].try_into().unwrap()) as usize;
            let place = (start + offset).min(file.len() - 7);
            file[place] = if item == 0 && offset < 4 { file[place] } else { byte };
        }
        exercise(&file, [&narrow(&texts[0]), &narrow(&texts[1])], [&wide(&texts[0]), &wide(&texts[1])]);
    }
}

#[test]
fn a_row_can_be_read_in_any_order() {
    let text = narrow(&(0..5000).map(|index| ["a", "cs", "é", "1", "ω"][index * index / 7 % 5]).collect::<String>());
    let text = CCursor::within(&text).unwrap();
    let mut row = Row::new(&ORDER, text);
    let forwards: Vec<_> = (0..5100).map(|index| row.get(index)).collect();
    assert_eq!(forwards.iter().flatten().count(), 5000);
    for index in (0..5100).rev().chain((0..300).map(|step| step * 1237 % 5100)) {
        assert!(row.get(index) == forwards[index], "at {index}");
    }
}
