//! Madoko's tables, which may have rules anywhere, and a head of several rows.

/// The table that some lines start with, as GitHub writes it, and the number of its lines.
///
/// It is `None` if there is none. A run of rows without a rule is no table, and comes back as it is.
pub(super) fn rewritten(lines: &[&str]) -> Option<(String, usize)> {
    let is_row =
        |line: &&&str| line.trim_start().starts_with('|') || (line.trim_start().starts_with('+') && is_rule(line));
    let table = &lines[..lines.iter().take_while(is_row).count()];
    let first = table.first()?;
    let rules: Vec<_> = (0..table.len()).filter(|&index| is_rule(table[index])).collect();
    let bars = |row: &str| row.matches('|').count() - row.matches("\\|").count();
    // GitHub drops the cells that have no head.
    let is_githubs = rules == [1] && !table[1].contains(['+', '~']) && table.iter().all(|it| bars(it) <= bars(first));
    if rules.len() == table.len() || rules.is_empty() || is_githubs {
        return Some((table.join("\n"), table.len()));
    }
    // A row's attributes follow its last bar.
    let rows =
        table.iter().filter(|it| !is_rule(it)).map(|it| it.rsplit_once("|{").map_or(it.trim(), |(row, _)| row.trim()));
    let rows: Vec<_> = rows.map(|row| row.strip_suffix('|').unwrap_or(row)).collect();

    let columns = rows.iter().map(|row| bars(row)).max().unwrap_or(1);
    let indentation = &first[..first.len() - first.trim_start().len()];
    let mut text = format!("\n{indentation}{}|{}\n", rows[0], " |".repeat(columns - bars(rows[0])));
    text += &format!("{indentation}|{}\n", "-|".repeat(columns));
    text.extend(rows[1..].iter().map(|row| format!("{indentation}{row}|\n")));
    Some((text.replace("\\ ", " "), table.len()))
}

fn is_rule(line: &str) -> bool {
    (line.contains("--") || line.contains("~~") || line.contains("|-|"))
        && line.chars().all(|it| "|+-~=: ".contains(it))
}
