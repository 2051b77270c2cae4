//! ORIPA's `.opx` format: loose segments as Java beans in XML. A value of zero is left out.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::reader::Reader;

use super::error::excerpt;
use super::{Drawing, ReadError, cp, limits};
use crate::graph::Assignment;
use crate::vector::Point;

const NEWEST_VERSION: u32 = 2;

/// What an open element is to the pattern.
enum Element {
    DataSet,
    Segment([Point; 2], Assignment),
    /// `<void property="NAME">`, or a `getField` once its first string has named the field.
    Property(String),
    Field,
    /// A number or a string, whose text starts at this byte.
    Value(usize),
    Other,
}

pub(super) fn drawing(text: &str) -> Result<Drawing, ReadError> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut drawing = Drawing::default();
    let mut open: Vec<Element> = Vec::new();
    loop {
        let start = reader.buffer_position() as usize;
        let located = |cause| ReadError::after(&text.as_bytes()[..start], cause);
        let event = reader.read_event();
        let end = reader.buffer_position() as usize;
        match event.map_err(|error| located(format!("not valid XML: {error}")))? {
            Event::Start(tag) if open.is_empty() && name(&tag) != "java" => {
                let format = if name(&tag) == "svg" {
                    "SVG"
                } else {
                    "XML other than ORIPA's"
                };
                return Err(ReadError::Unsupported(format.into()));
            }
            Event::Start(tag) => {
                open.push(element(&tag, end).map_err(located)?);
                limits::NESTING.check(open.len())?;
            }
            Event::End(_) => match open.pop() {
                Some(Element::Segment(ends, assignment)) => {
                    drawing.add_segment(ends, assignment)?
                }
                Some(Element::Value(from)) => {
                    set(&mut open, &text[from..start], &mut drawing).map_err(located)?
                }
                _ => {}
            },
            Event::Eof if open.is_empty() => return Ok(drawing),
            Event::Eof => {
                return Err(located(
                    "the file is truncated: it ends in the middle of its XML".into(),
                ));
            }
            _ => {}
        }
    }
}

fn name<'a>(tag: &'a BytesStart<'_>) -> &'a str {
    tag.local_name().into_inner()
}

fn element(tag: &BytesStart<'_>, content: usize) -> Result<Element, String> {
    let attribute = |key| match tag.try_get_attribute(key) {
        Ok(found) => Ok(found.map(|attribute| attribute.value).unwrap_or_default()),
        Err(error) => Err(format!("not valid XML: {error}")),
    };
    Ok(
        match (name(tag), &*attribute("class")?, &*attribute("property")?) {
            ("object", "oripa.DataSet", _) => Element::DataSet,
            ("object", "oripa.OriLineProxy", _) => {
                Element::Segment([Point::new(0.0, 0.0); 2], Assignment::Flat)
            }
            ("void", "oripa.DataSet", "") => Element::Field,
            ("void", _, property) if !property.is_empty() => Element::Property(property.into()),
            ("int" | "long" | "float" | "double" | "string", ..) => Element::Value(content),
            _ => Element::Other,
        },
    )
}

/// Gives a value to the elements around it.
fn set(open: &mut [Element], escaped: &str, drawing: &mut Drawing) -> Result<(), String> {
    use Element::{DataSet, Field, Other, Property, Segment};
    let value = || unescape(escaped.trim()).map_err(|error| format!("not valid XML: {error}"));
    match open {
        [.., field @ Field] => *field = Property(value()?.into()),
        [.., Segment([start, end], assignment), Property(name)] => match name.as_str() {
            "type" => *assignment = line_type(&value()?)?,
            "x0" => start.x = cp::coordinate(&value()?)?,
            "y0" => start.y = cp::coordinate(&value()?)?,
            "x1" => end.x = cp::coordinate(&value()?)?,
            "y1" => end.y = cp::coordinate(&value()?)?,
            _ => {}
        },
        [.., Segment(..), Other] | [.., Segment(..), Property(_), Other] => {
            return Err("a segment's value is not in a <void property=\"…\">".into());
        }
        [.., DataSet, Property(name)] | [.., DataSet, Property(name), Other] => match name.as_str()
        {
            "title" => drawing.title = value().ok().map(String::from),
            "mainVersion"
                if !value()?
                    .parse()
                    .is_ok_and(|main: u32| main <= NEWEST_VERSION) =>
            {
                return Err(format!(
                    "mainVersion is {}, and the newest known is {NEWEST_VERSION}",
                    excerpt(escaped)
                ));
            }
            _ => {}
        },
        _ => {}
    }
    Ok(())
}

fn line_type(text: &str) -> Result<Assignment, String> {
    Ok(match text.parse() {
        // Type 9 marks a section through the folded model.
        Ok(0 | 9) => Assignment::Flat,
        Ok(1) => Assignment::Boundary,
        Ok(2) => Assignment::Mountain,
        Ok(3) => Assignment::Valley,
        Ok(4) => Assignment::Unassigned,
        _ => return Err(format!("the type {} is not 0 to 4, or 9", excerpt(text))),
    })
}
