//! From local fields to a time, where the fields may name no time or two.

use super::Zone;
use crate::time::calendar::Tm;

/// Slightly less than a week, the shortest that any zone has kept standard or daylight saving time.
const SEARCH_STEP: i64 = 167 * 3600;
/// A little over seven years, which is half of the longest time that a zone has stayed in an unusual daylight saving.
const SEARCH_STEPS: i64 = 381;
/// A real zone settles in two or three rounds.
const MAX_ROUNDS: usize = 8;

impl Zone {
    /// The time that `fields` name.
    ///
    /// `last_shift` carries the offset from one call to the next. It is tried first, so a walk through a repeated
    /// hour stays on one side of the change.
    pub fn time_of(&mut self, fields: &Tm, last_shift: &mut i64) -> i64 {
        // Seconds out of range are elapsed time. That also makes second 60 a leap second where there is one.
        let second = fields.tm_sec.clamp(0, 59);
        let face = Tm { tm_sec: second, ..*fields }.seconds();
        let wanted_dst = (fields.tm_isdst >= 0).then_some(fields.tm_isdst > 0);
        let time = self.find(face, wanted_dst, *last_shift);
        *last_shift = face - time;
        time + i64::from(fields.tm_sec) - i64::from(second)
    }

    /// Corrects a guess by the offset in force at that guess, until it stands still or swings across a gap.
    fn find(&mut self, face: i64, wanted_dst: Option<bool>, first_shift: i64) -> i64 {
        let mut guess = face - first_shift;
        let mut earlier_guess = None;
        for _ in 0..MAX_ROUNDS {
            let reading = self.read(guess);
            let (next, is_dst) = (face - reading.shift(), reading.local_type.is_dst);
            if next == guess {
                let time = guess - i64::from(reading.is_leap_second);
                return if wanted_dst == Some(!is_dst) { self.as_if(!is_dst, face, time) } else { time };
            }
            if let Some((_, next_is_dst)) = earlier_guess.filter(|&(earlier, _)| earlier == next) {
                // Each of the two reads the face by the other's offset, so the one wanted is of the other kind.
                let source_is_dst = wanted_dst.unwrap_or(false);
                return match (next_is_dst != source_is_dst, is_dst != source_is_dst) {
                    (true, _) => next,
                    (false, true) => guess,
                    (false, false) if wanted_dst.is_none() => next,
                    (false, false) => next.max(guess),
                };
            }
            (earlier_guess, guess) = (Some((guess, is_dst)), next);
        }
        guess
    }

    /// Reads `face` by the nearest offset of the kind that isn't in force at `time`, or else by one an hour away.
    #[cold]
    fn as_if(&mut self, is_dst: bool, face: i64, time: i64) -> i64 {
        let steps = if self.latest_types().1.is_some() { SEARCH_STEPS } else { 0 };
        for step in 2..2 * (steps + 1) {
            let distance = step / 2 * SEARCH_STEP;
            let nearby = self.read(if step % 2 == 0 { time - distance } else { time + distance });
            if nearby.local_type.is_dst == is_dst {
                return face - nearby.shift();
            }
        }
        if is_dst { time - 3600 } else { time + 3600 }
    }
}
