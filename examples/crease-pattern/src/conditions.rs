//! The conditions on mountains and valleys. They are reported, and decide nothing.

use crate::graph::{Assignment, Spoke, VertexId};
use crate::number::{Exact, compare_angles};
use crate::sheet::Sheet;

/// Whether mountains and valleys differ by two. `None` where the condition says nothing.
pub(crate) fn meets_maekawa(sheet: &Sheet, vertex: VertexId) -> Option<bool> {
    let count = |kind| {
        sheet
            .creases(vertex)
            .filter(|spoke| spoke.assignment == kind)
            .count()
    };
    let (mountains, valleys) = (count(Assignment::Mountain), count(Assignment::Valley));
    (sheet.is_interior(vertex) && mountains + valleys == sheet.creases(vertex).count())
        .then(|| mountains.abs_diff(valleys) == 2)
}

/// Whether a sector that is smaller than both its neighbours lies between two mountains or two
/// valleys. The neighbours would then have to pass through each other.
pub(crate) fn fails_big_little_big(
    sheet: &Sheet,
    points: &[Option<Exact>],
    vertex: VertexId,
) -> bool {
    let creases: Vec<&Spoke> = sheet.creases(vertex).collect();
    let crease = |index: usize| creases[index % creases.len()];
    let ray = |index| {
        Some(
            points[crease(index).to]
                .as_ref()?
                .minus(points[vertex].as_ref()?),
        )
    };
    let sector = |index| Some(ray(index + 1)?.turned_back_by(&ray(index)?));
    let is_little = |index| {
        let [before, own, after] = [sector(index - 1)?, sector(index)?, sector(index + 1)?];
        Some(compare_angles(&own, &before).is_lt() && compare_angles(&own, &after).is_lt())
    };
    let is_between_equals = |index: &usize| {
        let kind = crease(*index).assignment;
        matches!(kind, Assignment::Mountain | Assignment::Valley)
            && kind == crease(index + 1).assignment
    };
    sheet.is_interior(vertex)
        && (1..=creases.len())
            .filter(is_between_equals)
            .any(|index| is_little(index) == Some(true))
}
