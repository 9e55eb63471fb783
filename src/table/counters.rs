//! Counters by kind, however the kind is spelt.

use std::borrow::Cow;

use super::Word;

/// No count is ever 0.
#[derive(Debug, Clone, Default)]
pub struct Counters(Vec<Counter>);

#[derive(Debug, Clone)]
struct Counter {
    key: Word,
    /// As the file first spelt it.
    name: Word,
    count: i64,
}

impl Counters {
    pub fn get(&self, kind: &str) -> i64 {
        if self.0.is_empty() {
            return 0;
        }
        self.find(&counter_key(kind)).map_or(0, |at| self.0[at].count)
    }

    pub fn set(&mut self, kind: &Word, count: i64) {
        let key = counter_key(kind);
        match self.find(&key) {
            Ok(at) if count == 0 => drop(self.0.remove(at)),
            Ok(at) => self.0[at].count = count,
            Err(at) if count != 0 => self.0.insert(at, Counter { key: Word::from(&*key), name: kind.clone(), count }),
            Err(_) => {}
        }
    }

    pub fn add(&mut self, kind: &Word, count: i64) {
        self.set(kind, self.get(kind).saturating_add(count));
    }

    /// In order of kind, each under the name that the file gave it.
    pub fn iter(&self) -> impl Iterator<Item = (&Word, i64)> {
        self.0.iter().map(|counter| (&counter.name, counter.count))
    }

    /// The same, each under its [`counter_key`].
    pub fn by_key(&self) -> impl Iterator<Item = (&Word, i64)> {
        self.0.iter().map(|counter| (&counter.key, counter.count))
    }

    fn find(&self, key: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|counter| (*counter.key).cmp(key))
    }
}

impl PartialEq for Counters {
    fn eq(&self, other: &Self) -> bool {
        self.by_key().eq(other.by_key())
    }
}

impl Eq for Counters {}

/// What all spellings of a kind share: `+1/+1` for `P1P1`, and `firststrike` for `First_Strike counter`.
pub fn counter_key(kind: &str) -> Cow<'_, str> {
    if matches!(kind, "+1/+1" | "-1/-1" | "poison" | "loyalty") {
        return Cow::Borrowed(kind);
    }
    let mut text = kind.to_lowercase().replace(['−', '–'], "-");
    text.retain(|letter| !letter.is_whitespace() && letter != '_');
    let name = text.strip_suffix("counters").or(text.strip_suffix("counter")).unwrap_or(&text);
    Cow::Owned(size_change(name).unwrap_or_else(|| name.replace('-', "")))
}

/// Two signed numbers, in the form `+1/+1`.
fn size_change(name: &str) -> Option<String> {
    let signed =
        name.replace("plus", "+").replace("minus", "-").replace("one", "1").replace('p', "+").replace('m', "-");
    let signed = signed.replace('/', "");
    let (power, toughness) = signed.split_at(signed.rfind(['+', '-'])?);
    let is_signed_number = |text: &str| text.starts_with(['+', '-']) && text.parse::<i32>().is_ok();
    if !is_signed_number(power) || !is_signed_number(toughness) {
        return None;
    }
    Some(format!("{power}/{toughness}"))
}

#[cfg(test)]
mod tests {
    use super::counter_key;

    #[test]
    fn spellings_of_a_kind_share_a_key() {
        let kinds: [(&str, &[&str]); 6] = [
            ("poison", &["POISON", "Poison", " poison counters"]),
            ("+1/+1", &["P1P1", "p1p1", "+1+1", "+1 / +1", "+1/+1 Counter", "PLUS_ONE_PLUS_ONE"]),
            ("-1/-1", &["M1M1", "−1/−1", "minus1minus1"]),
            ("-0/-2", &["M0M2", "-0/-2"]),
            ("firststrike", &["First Strike", "FIRST_STRIKE", "first-strike"]),
            ("pump", &["PUMP"]),
        ];
        for (key, spellings) in kinds {
            for spelling in spellings {
                assert_eq!(counter_key(spelling), key, "{spelling}");
            }
        }
    }
}
