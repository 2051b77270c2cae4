//! Strips of paper, whose orders can all be listed and judged one by one.

use std::collections::HashSet;

use layer_order::{Edge, Joint, Limits, Order, Overlay, Stretch, Verdict, Violation, check, solve};

/// A strip whose ends and hinges land at these places. Where it turns back, the next letter says
/// whether the following face is `+` above, `-` below, or `?` either.
fn strip(places: &[usize], letters: &str) -> Overlay {
    let (faces, mut letters) = (places.len() - 1, letters.chars().cycle());
    let hinge = |at: usize| match (places[at - 1] < places[at]) == (places[at] < places[at + 1]) {
        true => Edge::Hinge([at - 1, at], Joint::Flat),
        false => match letters.next() {
            Some('+') => Edge::Hinge([at - 1, at], Joint::FirstBelow),
            Some('-') => Edge::Hinge([at, at - 1], Joint::FirstBelow),
            _ => Edge::Hinge([at - 1, at], Joint::Folded),
        },
    };
    let edges = [Edge::Open(0)]
        .into_iter()
        .chain((1..faces).map(hinge))
        .chain([Edge::Open(faces - 1)]);
    let cells = places.iter().max().unwrap() + 1;
    let stretch = |place: usize| Stretch {
        sides: [place, (place + 1) % cells],
        edges: (0..places.len())
            .filter(|&edge| places[edge] == place)
            .collect(),
    };
    Overlay::new(
        faces,
        edges.collect(),
        cells,
        &Vec::from_iter((0..cells).map(stretch)),
    )
}

fn stamps(count: usize) -> Overlay {
    strip(&Vec::from_iter((0..=count).map(|at| at % 2)), "?")
}

fn verdict(overlay: &Overlay, limits: Limits) -> Verdict {
    solve(overlay, limits, &mut |_| ())
}

/// The order in which the faces of a strip are listed, from the bottom up.
fn piled(places: &[usize], pile: &[usize]) -> Order {
    let span = |face: usize| places[face].min(places[face + 1])..places[face].max(places[face + 1]);
    let pairs = (0..pile.len()).flat_map(|high| (0..high).map(move |low| [pile[low], pile[high]]));
    Order::new(
        pile.len(),
        pairs.filter(|&[a, b]| span(a).any(|cell| span(b).contains(&cell))),
    )
}

fn permutations(count: usize) -> Vec<Vec<usize>> {
    (0..count).fold(vec![Vec::new()], |shorter, new| {
        let with_new = |own: &Vec<usize>, at| [&own[..at], &[new], &own[at..]].concat();
        (shorter
            .iter()
            .flat_map(|own| (0..=new).map(move |at| with_new(own, at))))
        .collect()
    })
}

#[test]
fn the_states_are_exactly_the_orders_that_the_checker_accepts() {
    let (mut random, piles) = (fastrand::Rng::with_seed(1), permutations(6));
    let mut conflicts = 0;
    for _ in 0..400 {
        let mut places = vec![random.usize(..5)];
        (0..6).for_each(|at| places.push((places[at] + random.usize(1..5)) % 5));
        let letters: String = (0..5)
            .filter_map(|_| random.choice(['+', '-', '?']))
            .collect();
        let overlay = strip(&places, &letters);
        let orders = piles.iter().map(|pile| piled(&places, pile));
        let valid: HashSet<Order> = orders
            .filter(|order| check(&overlay, order).is_ok())
            .collect();
        match verdict(&overlay, Limits::default()) {
            Verdict::Folds(mut states) => {
                assert_eq!(
                    (states.count(), states.is_capped()),
                    (valid.len().into(), false)
                );
                let all = (0_u32..).map_while(|number| states.order(&number.into()));
                assert_eq!(
                    all.collect::<HashSet<Order>>(),
                    valid,
                    "{places:?} {letters}"
                );
            }
            Verdict::Conflict(_) if valid.is_empty() => conflicts += 1,
            _ => panic!("{places:?} {letters} has {} states", valid.len()),
        }
    }
    assert!(conflicts > 0, "no strip put the verdict to the test");
}

#[test]
fn the_checker_names_each_broken_rule() {
    let judge = |places: &[usize], letters, pile: &[usize]| {
        check(&strip(places, letters), &piled(places, pile))
    };
    assert_eq!(judge(&[0, 1, 0, 1, 0], "?", &[0, 2, 3, 1]), Ok(()));
    assert_eq!(
        judge(&[0, 1, 0, 1, 0], "?", &[0, 2, 1, 3]),
        Err(Violation::TacoTaco)
    );
    assert_eq!(judge(&[0, 1, 0], "+", &[1, 0]), Err(Violation::Assignment));
    assert_eq!(
        judge(&[0, 1, 0, 2], "?", &[0, 2, 1]),
        Err(Violation::TacoTortilla)
    );
    assert_eq!(
        judge(&[0, 1, 2, 0], "?", &[0, 2, 1]),
        Err(Violation::TortillaTortilla)
    );
    let judge = |pairs: &[[usize; 2]]| check(&stamps(3), &Order::new(3, pairs.iter().copied()));
    assert_eq!(judge(&[[0, 1], [1, 2], [2, 0]]), Err(Violation::Cycle));
    assert_eq!(judge(&[[0, 1], [1, 2]]), Err(Violation::Pairs));
    assert_eq!(
        judge(&[[0, 1], [1, 2], [0, 2], [2, 0]]),
        Err(Violation::Pairs)
    );
}

#[test]
fn a_conflict_names_only_the_faces_that_it_needs() {
    // Face 3 is too short for both its neighbours to fold on to one side of it.
    let overlay = strip(&[5, 4, 6, 3, 4, 0, 1], "+-+-+");
    let conflict = verdict(&overlay, Limits::default());
    assert!(matches!(conflict, Verdict::Conflict(faces) if faces == [2, 3, 4]));
}

#[test]
fn a_limit_caps_the_count_or_leaves_it_undecided() {
    let brief = Limits {
        counting_on: 0,
        least_states: 100,
        ..Limits::default()
    };
    let Verdict::Folds(mut states) = verdict(&stamps(8), brief) else {
        panic!()
    };
    assert_eq!((states.count(), states.is_capped()), (100_u8.into(), true));
    assert_eq!(
        check(&stamps(8), &states.order(&99_u8.into()).unwrap()),
        Ok(())
    );
    assert_eq!(states.order(&100_u8.into()), None);

    // Only a search shows that this strip has no order.
    let hard = strip(&[3, 4, 3, 6, 4, 7, 4, 7, 4, 8], "--++-+--");
    assert!(matches!(
        verdict(&hard, Limits::default()),
        Verdict::Conflict(_)
    ));
    assert!(matches!(
        verdict(
            &hard,
            Limits {
                finding: 1,
                ..brief
            }
        ),
        Verdict::Undecided
    ));
}
