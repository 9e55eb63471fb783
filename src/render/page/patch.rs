//! The difference between two JSON values of one shape. `patched` in `page/src/game.js` applies it.

use serde_json::{Map, Value};

/// An object that names the changed members, an array's `length` among them; or else the new value, if that is shorter.
pub(super) fn patch(old: &Value, new: &Value) -> Value {
    let member = |key: String, old: Option<&Value>, new: &Value| match old {
        Some(old) => (old != new).then(|| (key, patch(old, new))),
        None => Some((key, new.clone())),
    };
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            new.iter().filter_map(|(key, value)| member(key.clone(), old.get(key), value)).collect()
        }
        (Value::Array(old), Value::Array(items)) => {
            let changed = items.iter().enumerate().filter_map(|(at, item)| member(at.to_string(), old.get(at), item));
            let cut = (items.len() < old.len()).then(|| ("length".to_owned(), items.len().into()));
            let changes = Value::Object(changed.chain(cut).collect::<Map<_, _>>());
            if length(&changes) < length(new) { changes } else { new.clone() }
        }
        _ => new.clone(),
    }
}

/// About how many characters it takes.
fn length(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(|item| length(item) + 1).sum::<usize>(),
        Value::Object(members) => 1 + members.iter().map(|(key, item)| key.len() + length(item) + 4).sum::<usize>(),
        _ => 3,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn names_only_what_changed() {
        let cases = [
            (json!({"life": 20, "out": false}), json!({"life": 17, "out": false}), json!({"life": 17})),
            (json!([1, 2, 3, 4]), json!([1, 2, 3, 4, 5]), json!({"4": 5})),
            (json!([1, 2, 3, 4, 5, 6]), json!([1, 2, 3, 4, 5]), json!({"length": 5})),
            (json!([1, 2, 3]), json!([2, 3]), json!([2, 3])),
            (json!([[1, 2, 3], 4, 5]), json!([[1, 2, null], 4, 5]), json!({"0": {"2": null}})),
        ];
        for (old, new, wanted) in cases {
            assert_eq!(patch(&old, &new), wanted);
        }
    }
}
