//! Numbers as their ASCII text, for `#[serde(with = "...")]`.

use alloc::format;
use alloc::vec::Vec;

use based_algebra::expression::print::print;
use based_algebra::expression::syntax::Notation;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::text;
use crate::based::Based;
use crate::radical::Radical;

/// Serialises each number in `value` as a string of ASCII text.
///
/// # Errors
/// Returns an error if the serialiser fails, or if a number's text has more than 100,000 characters
/// and so could not be parsed back.
pub fn serialize<T: AsText, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.__write(serializer)
}

/// Deserialises each number from a string, which may be any text that its `FromStr` accepts.
///
/// # Errors
/// Returns an error if the deserialiser fails, if an array has the wrong length, or if a string
/// cannot be parsed. In the last case the error carries the message of the
/// [`ParseError`](crate::text::ParseError).
pub fn deserialize<'de, T: AsText, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::__read(deserializer)
}

/// A type that `as_text` can store: a type declared with `basis!`, a [`Radical`], or an `Option`,
/// `Vec` or array of these.
///
/// Use this trait only as a bound.
#[diagnostic::on_unimplemented(
    message = "`as_text` cannot store `{Self}`",
    label = "expected a declared type, a `Radical`, or an `Option`, `Vec` or array of such",
    note = "for the keys of a map, write `as_text::keys`"
)]
pub trait AsText: Sized {
    #[doc(hidden)]
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
    #[doc(hidden)]
    fn __read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
    #[doc(hidden)]
    fn __read_optional<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Textual(value)| value))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Based> AsText for T {
    #[doc(hidden)]
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        text::write(
            &print(T::NAMES, &self.to_element(), Notation::Ascii),
            serializer,
        )
    }
    #[doc(hidden)]
    fn __read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::read(deserializer)
    }
    #[doc(hidden)]
    fn __read_optional<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        text::read_optional(deserializer)
    }
}

impl AsText for Radical {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.serialize(serializer)
    }
    fn __read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer)
    }
    fn __read_optional<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<Self>, D::Error> {
        text::read_optional(deserializer)
    }
}

impl<T: AsText> AsText for Option<T> {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Textual).serialize(serializer)
    }
    fn __read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::__read_optional(deserializer)
    }
}

impl<T: AsText> AsText for Vec<T> {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Textual))
    }
    fn __read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let items = Vec::deserialize(deserializer)?;
        Ok(items.into_iter().map(|Textual(item)| item).collect())
    }
}

impl<T: AsText, const N: usize> AsText for [T; N] {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Textual))
    }
    fn __read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::__read(deserializer)?
            .try_into()
            .map_err(|items: Vec<T>| {
                Error::invalid_length(items.len(), &format!("an array of length {N}").as_str())
            })
    }
}

/// Gives a value the text form inside a container.
struct Textual<T>(T);

impl<T: AsText> Serialize for Textual<&T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.__write(serializer)
    }
}

impl<'de, T: AsText> Deserialize<'de> for Textual<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::__read(deserializer).map(Self)
    }
}

/// Serialises the keys of a map, such as a `BTreeMap` or `HashMap`, as ASCII text.
///
/// The map's values are serialised as usual.
///
/// ```
/// use based_numbers::fields::Deg22_5;
/// use std::collections::BTreeMap;
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Counts(#[serde(with = "based_numbers::as_text::keys")] BTreeMap<Deg22_5, u32>);
///
/// let counts = Counts([(Deg22_5::TAN, 8)].into());
/// assert_eq!(serde_json::to_string(&counts)?, r#"{"-1 + sqrt(2)":8}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub mod keys {
    use alloc::collections::BTreeSet;
    use alloc::vec::Vec;
    use core::fmt::{self, Debug};
    use core::marker::PhantomData;

    use serde::de::{Error, MapAccess, Visitor};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::{AsText, Textual};

    /// Serialises a map, with each key as ASCII text.
    ///
    /// # Errors
    /// Returns an error if the serialiser fails, or if a key's text has more than 100,000
    /// characters and so could not be parsed back.
    pub fn serialize<'a, K: AsText + 'a, V: Serialize + 'a, S: Serializer>(
        map: impl IntoIterator<Item = (&'a K, &'a V)>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_map(map.into_iter().map(|(key, value)| (Textual(key), value)))
    }

    /// Deserialises a map whose keys are stored as text.
    ///
    /// # Errors
    /// Returns an error if the deserialiser fails, if a key cannot be parsed, or if two keys are
    /// the same number, as `"sqrt(8)"` and `"2√2"` are.
    pub fn deserialize<'de, Map, K, V, D>(deserializer: D) -> Result<Map, D::Error>
    where
        Map: FromIterator<(K, V)> + IntoIterator<Item = (K, V)>,
        K: AsText + Ord + Debug,
        V: Deserialize<'de>,
        D: Deserializer<'de>,
    {
        let entries: Vec<(K, V)> = deserializer.deserialize_map(Entries(PhantomData))?;
        let mut seen = BTreeSet::new();
        if let Some((key, _)) = entries.iter().find(|(key, _)| !seen.insert(key)) {
            return Err(Error::custom(format_args!("two keys equal {key:?}")));
        }
        Ok(entries.into_iter().collect())
    }

    struct Entries<K, V>(PhantomData<(K, V)>);

    impl<'de, K: AsText, V: Deserialize<'de>> Visitor<'de> for Entries<K, V> {
        type Value = Vec<(K, V)>;

        fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            formatter.write_str("a map")
        }

        fn visit_map<Map: MapAccess<'de>>(self, mut map: Map) -> Result<Self::Value, Map::Error> {
            let mut entries = Vec::new();
            while let Some((Textual(key), value)) = map.next_entry()? {
                entries.push((key, value));
            }
            Ok(entries)
        }
    }
}
