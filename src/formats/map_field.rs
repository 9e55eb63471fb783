//! For a field of a fact that has several parts. Scripts see it as a map.

/// Lets each of these structs, which must be `Serialize`, be the `stated` or `expected` of a fact.
macro_rules! map_fields {
    ($($type:ty),*) => {$(
        impl $crate::replay::FieldType for $type {
            const GIVES: &'static str = "map";
        }

        impl From<$type> for serde_json::Value {
            fn from(parts: $type) -> Self {
                serde_json::json!(parts)
            }
        }
    )*};
}

pub(super) use map_fields;
