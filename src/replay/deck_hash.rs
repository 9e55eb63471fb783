//! The notation's `deck_hash`. Its specification names no separator, so producers follow three recipes.

use std::collections::BTreeMap;

use sha2::{Digest, Sha256};

/// A deck's hash by each recipe: Forge's sections (the one we write), pooled with commas, and pooled with no separator.
pub fn deck_hashes(main: &[(String, u32)], commanders: &[(String, u32)]) -> [String; 3] {
    let section = |(title, cards): (&str, &[(String, u32)])| {
        let mut entries = entries(cards.iter());
        entries.sort();
        if entries.is_empty() { String::new() } else { format!("[{title}]{};", entries.join(";")) }
    };
    let sections = [("Main", main), ("Commander", commanders)].map(section).concat();
    let pooled = entries(main.iter().chain(commanders));
    [sections, pooled.join(","), pooled.concat()].map(|text| short_digest(&text))
}

/// `Name:quantity` for each name, sorted by name.
fn entries<'a>(cards: impl Iterator<Item = &'a (String, u32)>) -> Vec<String> {
    let mut totals = BTreeMap::<&str, u64>::new();
    for (name, quantity) in cards {
        *totals.entry(name).or_default() += u64::from(*quantity);
    }
    totals.iter().map(|(name, quantity)| format!("{name}:{quantity}")).collect()
}

fn short_digest(text: &str) -> String {
    Sha256::digest(text).iter().take(8).map(|byte| format!("{byte:02x}")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cards(list: &[(&str, u32)]) -> Vec<(String, u32)> {
        list.iter().map(|&(name, quantity)| (name.to_owned(), quantity)).collect()
    }

    #[test]
    fn each_recipe_gives_its_known_hash_whatever_the_order() {
        let main = cards(&[("Mountain", 15), ("Lightning Bolt", 4), ("Mountain", 5)]);
        assert_eq!(deck_hashes(&main, &[]), ["16fc0573219a278a", "ef8f111032c3e856", "9ad6ccbe4bcdf1f0"]);
    }

    #[test]
    fn commanders_follow_the_main_section_or_join_the_pool() {
        let hashes = deck_hashes(&cards(&[("Swamp", 9)]), &cards(&[("Mire King", 1)]));
        let inputs = ["[Main]Swamp:9;[Commander]Mire King:1;", "Mire King:1,Swamp:9", "Mire King:1Swamp:9"];
        assert_eq!(hashes, inputs.map(short_digest));
    }
}
