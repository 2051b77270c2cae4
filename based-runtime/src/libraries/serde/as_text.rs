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

/// Writes a value as text.
///
/// # Errors
/// The format's own, or if a text is longer than can be read back.
pub fn serialize<T: AsText, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.__write(serializer)
}

/// Reads a value from any text that its `FromStr` reads.
///
/// # Errors
/// The format's own, or a [`ParseError`](crate::text::ParseError) in the format's type.
pub fn deserialize<'de, T: AsText, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::__read(deserializer)
}

/// What `as_text` can store: a declared type, a [`Radical`], or an `Option`, `Vec` or array of such.
///
/// It serves only as a bound.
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

/// Stores the keys of a `BTreeMap`, a `HashMap` or the like as text, and its values as usual.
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

    /// Writes a map.
    ///
    /// # Errors
    /// As for [`as_text::serialize`](super::serialize).
    pub fn serialize<'a, K: AsText + 'a, V: Serialize + 'a, S: Serializer>(
        map: impl IntoIterator<Item = (&'a K, &'a V)>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_map(map.into_iter().map(|(key, value)| (Textual(key), value)))
    }

    /// Reads a map.
    ///
    /// # Errors
    /// As for [`as_text::deserialize`](super::deserialize), or if two keys have one value, as
    /// `"sqrt(8)"` and `"2√2"` do.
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
