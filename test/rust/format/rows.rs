//! How a list that was written in rows is broken.

use super::{formatted, formatted_at};

/// Rows of these lengths. Each element is a call of `g` with a number of so many digits.
fn rows(lengths: &[usize], digits: impl Fn(usize, usize) -> usize) -> Vec<String> {
    let mut rows = Vec::new();
    for (row, &length) in lengths.iter().enumerate() {
        let elements: Vec<_> = (0..length).map(|column| format!("g({})", "1".repeat(digits(row, column)))).collect();
        rows.push(elements.join(", "));
    }
    rows
}

/// How many elements each line has.
fn lengths(text: &str) -> Vec<usize> {
    text.lines().map(|line| line.matches("g(").count()).filter(|&count| count > 0).collect()
}

#[test]
fn rows_that_are_a_little_too_long_are_halved() {
    let text = "val t = [f(1, 1), f(1, 2), f(1, 3), f(1, 4),
         f(2, 1), f(2, 2), f(2, 3), f(2, 4),
         f(3, 1), f(3, 2), f(3, 3), f(3, 4)]
";
    let expected = "val t = [f(1, 1), f(1, 2),
         f(1, 3), f(1, 4),
         f(2, 1), f(2, 2),
         f(2, 3), f(2, 4),
         f(3, 1), f(3, 2),
         f(3, 3), f(3, 4)]
";
    assert_eq!(formatted_at(32, text), expected);
    assert_eq!(formatted(text), text);
}

#[test]
fn a_chess_board_keeps_its_ranks() {
    let officers = ["Rook", "Knight", "Bishop", "Queen", "King", "Bishop", "Knight", "Rook"];
    let rank = |colour, pieces: [&str; 8]| pieces.map(|piece| format!("Just(Piece({colour}, {piece}))")).join(", ");
    let mut ranks = vec![rank("Black", officers), rank("Black", ["Pawn"; 8])];
    ranks.extend(vec![["Nothing"; 8].join(", "); 4]);
    ranks.extend([rank("White", ["Pawn"; 8]), rank("White", officers)]);
    let text = formatted_at(120, &format!("val board = [\n  {}\n]", ranks.join(",\n  ")));
    let squares = |text: &str| -> Vec<_> {
        text.lines().map(|line| line.matches("Just").count() + line.matches("Nothing").count()).collect()
    };
    assert_eq!(squares(&text), [vec![0], vec![4; 16], vec![0]].concat(), "{text}");
    let text = formatted(&format!("val board = [\n  {}\n]", ranks.join(",\n  ")));
    assert_eq!(squares(&text), [vec![0], [3, 3, 2].repeat(8), vec![0]].concat(), "{text}");
}

#[test]
fn rows_are_broken_alike_at_every_width_and_in_every_kind_of_list() {
    let places = [
        ("val t = [", ",\n  ", "]"),
        ("val t = [\n  ", ",\n  ", "\n]"),
        ("val t = [ ", "\n  , ", "\n  ]"),
        ("val t = (", ", // A row.\n  ", ")"),
        ("fun f()\n  draw(", ",\n    ", ")"),
        ("fun f()\n  draw(vector([", ",\n    ", "]))"),
        ("fun f()\n  val t = [", ",\n    ", "].vector\n  t"),
    ];
    for (before, between, after) in places {
        for length in [2, 3, 4, 5, 8] {
            let text = [before, &rows(&[length; 3], |row, column| 1 + (row + 2 * column) % 4).join(between), after];
            for width in (24..84).step_by(3) {
                let result = formatted_at(width, &text.concat());
                let found = lengths(&result);
                assert_eq!(found, found[..found.len() / 3].repeat(3), "at width {width}:\n{result}");
                assert!(result.lines().all(|line| line.trim_end_matches(" // A row.").len() <= width), "{result}");
            }
        }
    }
}

fn list(lengths: &[usize], digits: impl Fn(usize, usize) -> usize) -> String {
    format!("val t = [\n  {}\n]\n", rows(lengths, digits).join(",\n  "))
}

#[test]
fn a_short_last_row_is_cut_where_the_others_are() {
    assert_eq!(lengths(&formatted_at(24, &list(&[4, 4, 3], |_, _| 1))), [2, 2, 2, 2, 2, 1]);
}

#[test]
fn rows_that_are_alike_by_chance_are_only_cut_if_they_are_too_long() {
    let text = list(&[4, 3, 4, 2, 4, 3, 2], |row, _| if row == 2 { 1 } else { 2 });
    assert_eq!(lengths(&formatted_at(26, &text)), [2, 2, 3, 4, 2, 2, 2, 3, 2]);
}

#[test]
fn a_protected_row_stays_whole() {
    let rows = rows(&[4; 3], |_, _| 1);
    let text =
        format!("val t = [\n  {},\n  // format: off\n  {},\n  // format: on\n  {}\n]\n", rows[0], rows[1], rows[2]);
    assert_eq!(lengths(&formatted_at(24, &text)), [2, 2, 4, 2, 2]);
}

#[test]
fn a_comment_stays_with_its_element() {
    let text = "val t = [\n  g(1), g(2), g(3), g(4),\n  g(5), g(6), /* c */ g(7), g(8)\n]\n";
    assert!(formatted_at(24, text).contains("/* c */ g(7)"));
}
