//! Finds the crease pattern among a FOLD file's frames, and reads its keys.

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use super::ReadError;
use super::error::excerpt;
use super::limits::{self, Limit};
use crate::document::{COORDS, Document, EXACT_COORDS, FRAMES, Frame};

/// Parses the top level of a JSON file.
pub(super) fn parse(text: &str) -> Result<Document, ReadError> {
    let top = serde_json::from_str(text).map_err(|error| syntax_error(text, error))?;
    Ok(Document::new(top))
}

/// Chooses the first frame that is marked as a crease pattern, or else the first with
/// coordinates that is not marked as folded.
pub(super) fn choose_frame(mut document: Document) -> Result<Document, ReadError> {
    let later: Option<Vec<Frame>> =
        View::new(&document, 0)?.list(FRAMES, "a frame, which is an object", &limits::FRAMES)?;
    document.frames.extend(later.unwrap_or_default());

    let mut best: Option<usize> = None;
    let mut refusal: Option<ReadError> = None;
    for index in 0..document.frames.len() {
        let view: View<'_> = View::new(&document, index)?;
        if !view.has(COORDS) && !view.has(EXACT_COORDS) {
            continue;
        }
        if view.has_class("creasePattern") {
            best = Some(index);
            break;
        } else if view.has_class("foldedForm") {
            refusal.get_or_insert_with(|| view.folded_form());
        } else {
            best.get_or_insert(index);
        }
    }
    let missing = || ReadError::NoPattern(format!("no frame has {COORDS}"));
    let chosen: usize = best.ok_or_else(|| refusal.unwrap_or_else(missing))?;
    let lineage = View::new(&document, chosen)?.lineage;
    Ok(Document {
        chosen,
        lineage,
        ..document
    })
}

fn syntax_error(text: &str, error: serde_json::Error) -> ReadError {
    let (line, column): (usize, usize) = (error.line(), error.column());
    let message: String = error.to_string();
    let cause: &str = message.trim_end_matches(&format!(" at line {line} column {column}"));
    // A file cut inside a number, as after `1.`, is blamed on the number until a digit is added.
    let ends_early = || {
        serde_json::from_str::<IgnoredAny>(&format!("{}0", text.trim_end()))
            .is_err_and(|e| e.is_eof())
    };
    let cause: String = if error.is_eof() || ends_early() {
        "the file is truncated: it ends in the middle of its JSON".into()
    } else if error.is_data() {
        "a FOLD or .ori file is a JSON object, which starts with `{`".into()
    } else {
        format!("not valid JSON: {cause}")
    };
    ReadError::at(format!("line {line}, column {column}"), cause)
}

/// One frame, with the keys that it inherits.
pub(super) struct View<'a> {
    frames: &'a [Frame],
    /// The frame itself, then each frame that it inherits from.
    lineage: Vec<usize>,
}

impl<'a> View<'a> {
    pub fn new(document: &'a Document, index: usize) -> Result<Self, ReadError> {
        let frames: &[Frame] = &document.frames;
        let mut lineage: Vec<usize> = vec![index];
        let mut child: usize = index;
        while child > 0
            && frames[child]
                .get("frame_inherit")
                .is_some_and(|flag| flag.get() == "true")
            && let Some(parent) = frames[child].get("frame_parent")
        {
            let usable = |parent: &usize| *parent < frames.len() && lineage.len() < frames.len();
            child = parent.get().parse().ok().filter(usable).ok_or_else(|| {
                let cause: String =
                    format!("{} is out of range, or circular", excerpt(parent.get()));
                ReadError::at(place(child, "frame_parent"), cause)
            })?;
            lineage.push(child);
        }
        Ok(Self { frames, lineage })
    }

    /// A frame with only its own keys, whatever it says of a parent.
    pub fn alone(document: &'a Document, index: usize) -> Self {
        Self {
            frames: &document.frames,
            lineage: vec![index],
        }
    }

    /// The frame that supplies a key, and its value. A `null` counts as absent.
    fn find(&self, key: &str) -> Option<(usize, &'a RawValue)> {
        let entry = |index: &usize| Some((*index, &**self.frames[*index].get(key)?));
        self.lineage
            .iter()
            .find_map(entry)
            .filter(|(_, value)| value.get() != "null")
    }

    pub fn has(&self, key: &str) -> bool {
        self.find(key).is_some()
    }

    /// The string under a key, if that is what it holds.
    pub fn text(&self, key: &str) -> Option<String> {
        serde_json::from_str(self.find(key)?.1.get()).ok()
    }

    /// Whether the key comes from the same frame as `other`, or from a descendant of it.
    pub fn is_as_recent(&self, key: &str, other: &str) -> bool {
        let depth = |key: &str| {
            self.lineage
                .iter()
                .position(|i| self.frames[*i].contains_key(key))
        };
        depth(key).is_some_and(|found| depth(other).is_none_or(|other| found <= other))
    }

    /// Whether the key is absent, or an array of nothing.
    pub fn is_empty(&self, key: &str) -> bool {
        self.find(key)
            .is_none_or(|(_, value)| serde_json::from_str::<[(); 0]>(value.get()).is_ok())
    }

    /// An error in the value of a key.
    pub fn error(&self, key: &str, cause: impl ToString) -> ReadError {
        ReadError::at(self.place(key), cause)
    }

    /// An error in one item of a key's array.
    pub fn error_in(&self, key: &str, item: usize, cause: impl ToString) -> ReadError {
        ReadError::at(format!("{}[{item}]", self.place(key)), cause)
    }

    fn place(&self, key: &str) -> String {
        place(
            self.find(key).map_or(self.lineage[0], |(index, _)| index),
            key,
        )
    }

    /// The array under a key, each of whose items must be what `expected` describes.
    pub fn list<T: Deserialize<'a>>(
        &self,
        key: &str,
        expected: &str,
        limit: &Limit,
    ) -> Result<Option<Vec<T>>, ReadError> {
        let Some((_, value)) = self.find(key) else {
            return Ok(None);
        };
        let not_array = |_| self.error(key, format!("{} is not an array", excerpt(value.get())));
        // Counting takes no memory, so an array that is too long is refused before it is stored.
        limit.check(
            serde_json::from_str::<Vec<IgnoredAny>>(value.get())
                .map_err(not_array)?
                .len(),
        )?;
        let items: Vec<&RawValue> = serde_json::from_str(value.get()).map_err(not_array)?;
        let parse = |(index, item): (usize, &'a RawValue)| {
            serde_json::from_str(item.get()).map_err(|_| {
                let compact: String = item.get().split_whitespace().take(40).collect();
                self.error_in(
                    key,
                    index,
                    format!("{} is not {expected}", excerpt(&compact)),
                )
            })
        };
        items
            .into_iter()
            .enumerate()
            .map(parse)
            .collect::<Result<_, _>>()
            .map(Some)
    }

    /// As [`Self::list`], for an array that runs parallel to `count` vertices or edges.
    pub fn parallel_list<T: Deserialize<'a>>(
        &self,
        key: &str,
        expected: &str,
        count: usize,
    ) -> Result<Option<Vec<T>>, ReadError> {
        match self.list(key, expected, &limits::EDGES)? {
            Some(items) if items.len() != count => Err(self.error(
                key,
                format!("has {} entries instead of {count}", items.len()),
            )),
            items => Ok(items),
        }
    }

    pub fn title(&self) -> Option<String> {
        let title: &RawValue = match self.find("frame_title") {
            Some((_, title)) => title,
            None => self.frames[0].get("file_title")?,
        };
        serde_json::from_str(title.get()).ok()
    }

    pub fn has_class(&self, class: &str) -> bool {
        self.mentions("frame_classes", class)
    }

    fn mentions(&self, key: &str, word: &str) -> bool {
        self.find(key)
            .is_some_and(|(_, words)| words.get().contains(&format!("\"{word}\"")))
    }

    fn folded_form(&self) -> ReadError {
        let space: &str = if self.mentions("frame_attributes", "3D") {
            " in 3D"
        } else {
            ""
        };
        self.error(
            "frame_classes",
            format!("this is a folded form{space}, not a crease pattern"),
        )
    }
}

fn place(frame: usize, key: &str) -> String {
    match frame {
        0 => key.into(),
        _ => format!("{FRAMES}[{}].{key}", frame - 1),
    }
}
