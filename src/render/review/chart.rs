//! The win probability at the end of each turn, drawn in block characters.

use std::fmt::Write;

use crate::eval::Position;
use crate::render::terminal::{CYAN, DIM, GREEN, RED, Terminal, YELLOW, safe, shorten};
use crate::review::Review;
use crate::table::PlayerId;

const WIDEST: usize = 72;
const MARGIN: usize = 12;
/// Rows above even, and below it.
const HALF: usize = 4;
const BARS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

struct Chart<'a> {
    review: &'a Review,
    /// In a long game a column has several turns, and shows the last.
    columns: Vec<&'a [Position]>,
    width: usize,
    terminal: Terminal,
}

pub(super) fn chart(review: &Review, focus: PlayerId, terminal: Terminal) -> String {
    let turns = &review.game.positions;
    let columns: Vec<_> = turns.chunks(turns.len().div_ceil(WIDEST).max(1)).collect();
    let chart = Chart { review, width: (WIDEST / columns.len().max(1)).clamp(1, 3), columns, terminal };
    let body = match review.names.len() {
        2 => chart.duel(focus),
        _ => review.file.replay.player_ids().map(|player| chart.sparkline(player)).collect(),
    };
    [body, chart.axis()].concat()
}

impl Chart<'_> {
    fn line(&self, label: &str, player: PlayerId, cell: impl Fn(f64) -> char) -> (String, String) {
        let chance = |turns: &&[Position]| Some(turns.last()?.evaluations.get(player.index())?.win_probability);
        let cells = self.columns.iter().map(|turns| chance(turns).map_or(' ', &cell).to_string().repeat(self.width));
        (
            self.terminal.paint(DIM, format!("{label:>0$} ┤", MARGIN - 2)),
            cells.collect::<String>().trim_end().to_owned(),
        )
    }

    /// Bars grow up from even when the player is ahead, and down when behind.
    fn duel(&self, player: PlayerId) -> String {
        let mut text = String::new();
        for row in 0..2 * HALF {
            let (is_above, distance) = if row < HALF { (true, HALF - 1 - row) } else { (false, row - HALF) };
            let cell = |chance: f64| {
                let lead = if is_above { chance - 0.5 } else { 0.5 - chance };
                let eighths = ((lead * 2.0 * HALF as f64 - distance as f64) * 8.0).round().clamp(0.0, 8.0) as usize;
                match (is_above, eighths) {
                    (_, 0) => ' ',
                    (true, _) => BARS[eighths - 1],
                    (false, 1..=2) => '▔',
                    (false, 3..=6) => '▀',
                    (false, _) => '█',
                }
            };
            let label = [(0, "100%"), (HALF - 1, "50%"), (2 * HALF - 1, "0%")].into_iter().find(|(at, _)| *at == row);
            let (label, cells) = self.line(label.map_or("", |(_, label)| label), player, cell);
            let _ = writeln!(text, "{label}{}", self.terminal.paint(if is_above { GREEN } else { RED }, cells));
        }
        text
    }

    fn sparkline(&self, player: PlayerId) -> String {
        let cell = |chance: f64| if chance > 0.0 { BARS[((chance * 8.0) as usize).min(7)] } else { ' ' };
        let name = self.review.name(player);
        let name = if name.len() > MARGIN - 2 { &self.review.game.players[player.index()].id } else { name };
        let (label, cells) = self.line(&shorten(&safe(name), MARGIN - 2), player, cell);
        format!("{label}{}\n", self.terminal.paint(CYAN, cells))
    }

    fn axis(&self) -> String {
        let (mut numbers, mut marks) = (String::new(), String::new());
        for (index, turns) in self.columns.iter().enumerate() {
            let start = index * self.width;
            if let Some(last) = turns.last().filter(|_| index == 0 || numbers.len() < start) {
                numbers = format!("{numbers:start$}{}", last.turn);
            }
            let has = |turn: u32| turns.iter().any(|position| position.turn == turn);
            let is_critical = self.review.critical_turn.is_some_and(has);
            let has_mistake = self.review.mistakes.iter().any(|mistake| has(mistake.turn));
            let mut signs = String::new();
            if is_critical {
                signs.push('*');
            }
            if has_mistake {
                signs.push('?');
            }
            signs.truncate(self.width);
            marks = format!("{marks:start$}{signs}");
        }
        let mut text = self.terminal.paint(DIM, format!("{:>1$}  {numbers}", "turn", MARGIN - 2)) + "\n";
        if !marks.trim().is_empty() {
            let keys = [("*", "* critical turn"), ("?", "? likely mistake")]
                .into_iter()
                .filter(|(sign, _)| marks.contains(sign));
            let keys = self.terminal.paint(DIM, keys.map(|(_, key)| key).collect::<Vec<_>>().join("   "));
            let _ =
                writeln!(text, "{0:MARGIN$}{1}\n{0:MARGIN$}{keys}", "", self.terminal.paint(YELLOW, marks.trim_end()));
        }
        text
    }
}
