//! What other systems write, and the plain text that it stands for.

const GOLDEN_RATIO: &str = "((1+sqrt(5))/2)";
const TRIBONACCI: &str = "root_of(x^3-x^2-x-1,near=2)";
const SET_SPACE: &str = r"\ ";

/// Spellings that are not one word. A blank in one stands for any blanks, or none.
pub(super) const PHRASES: &[(&str, &str)] = &[
    ("**", "^"),
    ("...", "…"),
    ("%pi", "pi"),
    ("%phi", GOLDEN_RATIO),
    (r"{ \it \%phi }", GOLDEN_RATIO),
    // Maxima marks a big float so in TeX.
    ("_B", ""),
    (r"\[Pi]", "pi"),
    (r"\[Degree]", "deg"),
    (r"\[Times]", "*"),
    (r"\text{$\#$1}", "#"),
    ("#1", "#"),
    (r"\&", "&"),
    (r"{ } ^ { \circ }", "deg"),
    (r"^ { \circ }", "deg"),
    (r"^ \circ", "deg"),
    (r"\{", "("),
    (r"\}", ")"),
    (r"\,", SET_SPACE),
    (r"\:", SET_SPACE),
    (r"\;", SET_SPACE),
    (r"\!", SET_SPACE),
    ("~", SET_SPACE),
];

/// The TeX commands that only size the bracket after them. Each may end in `l` or `r`.
pub(super) const BRACKET_SIZES: [&str; 4] = [r"\bigg", r"\Bigg", r"\big", r"\Big"];

/// The TeX commands whose argument is one word.
pub(super) const UPRIGHT: [&str; 3] = ["operatorname", "mathrm", "text"];

/// The pairs that may enclose a whole formula in TeX.
pub(super) const DELIMITERS: [(&str, &str); 7] = [
    ("$$", "$$"),
    ("$", "$"),
    (r"\(", r"\)"),
    (r"\[", r"\]"),
    ("<math>", "</math>"),
    (r"\begin{equation}", r"\end{equation}"),
    (r"\begin{equation*}", r"\end{equation*}"),
];

/// What a TeX command stands for, unless that is the word of the same name.
pub(super) fn command(name: &str) -> Option<&'static str> {
    Some(match name {
        "cdot" | "times" | "ast" => "*",
        "div" => "/",
        "surd" => "√",
        "dots" | "ldots" | "cdots" => "…",
        "left" | "right" | "displaystyle" | "textstyle" | "scriptstyle" => "",
        // `\Phi` is as often the golden ratio's reciprocal.
        "phi" | "varphi" => GOLDEN_RATIO,
        _ => return None,
    })
}

/// What a word in lower case stands for, unless the parser knows it as it is.
pub(super) fn word(name: &str) -> Option<&'static str> {
    Some(match name {
        "degree" | "degrees" => "deg",
        "cuberoot" => "cbrt",
        "cosec" => "csc",
        "cotan" => "cot",
        "dfrac" | "tfrac" | "cfrac" => "frac",
        "goldenratio" | "golden_ratio" | "golden" => GOLDEN_RATIO,
        "tribonacciconstant" => TRIBONACCI,
        _ => return None,
    })
}

/// What a character stands for, if not itself.
pub(super) fn character(character: char) -> Option<&'static str> {
    Some(match character {
        // Zero-width spaces and byte-order marks come along with pasted text.
        '\u{200B}' | '\u{2060}' | '\u{FEFF}' => "",
        '−' | '–' | '‐' | '‑' => "-",
        '×' | '·' | '⋅' | '∙' | '∗' => "*",
        '÷' | '∕' => "/",
        'π' | 'Π' => "pi",
        'φ' | 'ϕ' => GOLDEN_RATIO,
        '°' => "deg",
        '√' => "sqrt",
        '∛' => "cbrt",
        _ => return None,
    })
}
