//! The command line.

use std::path::{Path, PathBuf};

use based_numbers::BigInt;
use crease_pattern::{Field, Options};

use crate::product::Product;

/// Turns origami crease patterns from floats into proved exact coordinates.
#[derive(clap::Parser)]
#[command(
    version,
    after_help = "\
Exit status, which for several files is the highest of theirs:
  0  exact, and Kawasaki's condition holds at every interior vertex
  1  not recovered: the drawing is wrong, not meant to fold flat, or beyond the tool;
     with --layers, also a model that does not fold flat, or is undecided
  2  a file cannot be read or written

Without --layers, the conditions checked are local. They do not prove that the whole sheet folds flat."
)]
pub struct Arguments {
    /// .fold, .cp, .opx or .ori files, or folders of them [default: a bird base]
    pub paths: Vec<PathBuf>,

    /// Write the exact FOLD file here; a folder, for several files
    #[arg(short, long, value_name = "EXACT.fold")]
    pub output: Option<PathBuf>,

    /// Write the pattern with corrected floats here, as .fold, .cp or .opx; a folder, for several files
    #[arg(long, value_name = "OUT")]
    repair: Option<PathBuf>,

    /// Let --repair replace the file that it repairs
    #[arg(long, requires = "repair")]
    pub overwrite: bool,

    /// Fold the pattern flat and write it here, as .fold or .svg; a folder, for several files
    #[arg(long, value_name = "OUT")]
    folded: Option<PathBuf>,

    /// Find whether the layers have an order, count the orders, and give one to --folded
    #[arg(long)]
    pub layers: bool,

    /// Which of those orders to use, from 0 [default: 0]
    #[arg(
        long,
        value_name = "N",
        requires = "layers",
        allow_hyphen_values = true
    )]
    state: Option<BigInt>,

    /// Draw the pattern here; a folder, for several files
    #[arg(long, value_name = "OUT.svg")]
    svg: Option<PathBuf>,

    /// Print the report as JSON
    #[arg(long)]
    pub json: bool,

    /// Try only this field: BoxPleat, Deg22_5, Deg15, Sqrt5, Deg7_5, Deg11_25, Deg18, Sqrt2Sqrt5, Deg5_625, Deg3_75 or Deg6
    #[arg(long)]
    field: Option<Field>,

    /// The furthest a vertex may move, or be merged with another, as a share of the sheet's width [default: 1e-5]
    #[arg(long, value_name = "SHARE", value_parser = with_tolerance, allow_hyphen_values = true)]
    tolerance: Option<Options>,
}

impl Arguments {
    /// What is to be written, and where.
    pub fn products(&self) -> impl Iterator<Item = (Product, &Path)> {
        let asked = [
            (Product::Picture, &self.svg),
            (Product::Folded, &self.folded),
            (Product::Repaired, &self.repair),
            (Product::Exact, &self.output),
        ];
        asked
            .into_iter()
            .filter_map(|(product, path)| Some((product, path.as_deref()?)))
    }

    /// The state that is wanted, if the layers are.
    pub fn state(&self) -> Option<BigInt> {
        self.layers.then(|| self.state.clone().unwrap_or_default())
    }

    pub fn options(&self) -> Options {
        let options: Options = self.tolerance.clone().unwrap_or_default();
        self.field.into_iter().fold(options, Options::with_field)
    }
}

fn with_tolerance(text: &str) -> Result<Options, &'static str> {
    let options = text
        .parse()
        .ok()
        .and_then(|share| Options::default().with_tolerance(share));
    options.ok_or("expected a number from 0 to 1, such as 1e-6")
}
