//! Lines, cells and drawn formulas: where blanks mean more than a space.

use alloc::string::String;
use alloc::vec::Vec;

use crate::expression::syntax::{Dialect, Span, SyntaxError, SyntaxErrorKind, Token, TokenKind};

/// No printer wraps a text shorter than this.
const SHORTEST_WRAPPED_TEXT: usize = 48;
/// An exponent that is drawn on a line of its own is shorter than this, and is plain.
const LONGEST_EXPONENT: usize = 24;
/// Wikipedia puts one of these on each side of a stacked fraction, and copies its bar as `/`.
const WORD_JOINER: char = '\u{2060}';

/// A text without the breaks that a printer made, and marked with a backslash, inside a long word.
pub(super) struct Joined {
    pub text: String,
    /// Where each break was, and how many bytes had been removed up to its end.
    breaks: Vec<(usize, usize)>,
}

impl Joined {
    pub fn new(source: &str) -> Self {
        let (mut text, mut breaks) = (String::new(), Vec::new());
        let mut rest = source;
        while let Some((before, after)) = rest.split_once('\\') {
            text += before;
            rest = after;
            // In TeX, two backslashes end a row.
            if after.starts_with(is_line_break) && !text.ends_with('\\') {
                rest = after.trim_start();
                breaks.push((text.len(), source.len() - rest.len() - text.len()));
            } else {
                text.push('\\');
            }
        }
        Self {
            text: text + rest,
            breaks,
        }
    }

    /// The same place in the source.
    pub fn source_span(&self, Span { start, end }: Span) -> Span {
        let removed_before = |place: usize| {
            let count = self.breaks.partition_point(|&(at, _)| at < place);
            self.breaks[..count]
                .last()
                .map_or(0, |&(_, removed)| removed)
        };
        let start = start + removed_before(start + 1);
        Span {
            start,
            end: start.max(end + removed_before(end)),
        }
    }
}

/// Refuses text that is laid out as several numbers, or as one in two dimensions.
pub(super) fn check(
    text: &str,
    tokens: &[Token],
    dialect: Dialect,
    is_delimited: bool,
) -> Result<(), SyntaxError> {
    check_stacked_fractions(text)?;
    // Inside delimiters or TeX's braces, all blanks are alike.
    let mut depth = isize::from(is_delimited);
    for (index, pair) in tokens.windows(2).enumerate() {
        let [before, after] = [&pair[0], &pair[1]];
        if dialect == Dialect::Tex {
            depth += isize::from(before.is('{')) - isize::from(before.is('}'));
        }
        // The tokens of one spelling share its span.
        let Some(gap) = text
            .get(before.span.end..after.span.start)
            .filter(|_| depth == 0)
        else {
            continue;
        };
        let span = Span {
            start: before.span.end,
            end: after.span.start,
        };
        let touches_next = tokens
            .get(index + 2)
            .is_some_and(|next| !next.follows_space);
        let starts_number = after.starts_operand() || (after.is_sign() && touches_next);
        if gap.contains(is_line_break) {
            if !is_wrap(text, span, before, after) {
                return Err(SyntaxErrorKind::SeveralLines.at(span));
            }
        } else if gap.contains('\t')
            || (dialect == Dialect::Text
                && gap.contains("  ")
                && before.ends_operand()
                && starts_number)
        {
            return Err(SyntaxErrorKind::SeveralCells.at(span));
        }
    }
    check_bars(tokens)
}

/// Whether a line break can only be a printer's, and not one between rows or within a drawing.
///
/// The top line of a drawing is a whole expression: an exponent, or a numerator with a bar below.
fn is_wrap(text: &str, gap: Span, before: &Token, after: &Token) -> bool {
    let above = text[..gap.start].trim_start();
    if matches!(before.kind, TokenKind::Symbol(_)) && !before.ends_operand() {
        return above.len() > before.span.end - before.span.start;
    }
    if !after.is_sign() {
        return !after.starts_operand();
    }
    let is_formula = above.contains(|c: char| "([^√".contains(c));
    // A minus that touches a number starts a row, unless it is indented under a formula.
    let is_set_off = after.is('+')
        || text[after.span.end..].starts_with(' ')
        || (is_formula && text[..gap.end].ends_with([' ', '\t']));
    is_set_off
        && text.trim().len() >= SHORTEST_WRAPPED_TEXT
        && (is_formula || above.len() > LONGEST_EXPONENT)
}

/// Refuses the bar of a drawn fraction whose line breaks were lost: `1 -- 12`, but not `1--12`.
fn check_bars(tokens: &[Token]) -> Result<(), SyntaxError> {
    let mut runs =
        tokens.chunk_by(|left, right| left.is('-') && right.is('-') && !right.follows_space);
    runs.next();
    let mut runs = runs.peekable();
    while let Some(run) = runs.next() {
        let is_set_off = runs.peek().is_some_and(|next| next[0].follows_space);
        if run.len() > 2 || (run.len() == 2 && is_set_off) {
            return Err(SyntaxErrorKind::DrawnBar.at(run[0].span.to(run[run.len() - 1].span)));
        }
    }
    Ok(())
}

/// Refuses a stacked fraction whose numerator or denominator needed the brackets that it lacks.
fn check_stacked_fractions(text: &str) -> Result<(), SyntaxError> {
    let joiners: Vec<usize> = text
        .match_indices(WORD_JOINER)
        .map(|(place, _)| place)
        .collect();
    for pair in joiners.chunks_exact(2) {
        let span = Span {
            start: pair[0] + WORD_JOINER.len_utf8(),
            end: pair[1],
        };
        let fraction = &text[span.start..span.end];
        let Some((above, below)) = fraction.split_once('/') else {
            continue;
        };
        let has_term = |part: &str| part.trim().chars().skip(1).any(|c| "+-−".contains(c));
        let follows_divisor = text[..pair[0]].trim_end().ends_with(['/', '÷', '√', '^']);
        if has_term(above)
            || has_term(below)
            || below.trim().contains([' ', '/', '·', '×'])
            || follows_divisor
        {
            let stacked = alloc::format!("({above})/({below})");
            return Err(SyntaxErrorKind::ambiguous(stacked, fraction).at(span));
        }
    }
    Ok(())
}

fn is_line_break(character: char) -> bool {
    matches!(character, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}
