//! The game-state document as a game definition.
//!
//! It spells several numbers inside names, such as `max_cap_10`. Rules find those under `replay.game.derived`.

use serde_json::{Map, Value, json};

use super::events::{FREE_TEXT, MOVES, STEPS};
use crate::formats::SchemaFault;
use crate::table::{GameDefinition, PhaseKind, Role, Visibility, ZoneKind, ZoneOwner};

/// The zones that a log's events move cards between without naming them.
const ZONES: [(&str, Option<Role>); 9] = [
    ("leader_area", Some(Role::Field)),
    ("character_area", Some(Role::Field)),
    ("stage_area", Some(Role::Field)),
    ("hand", Some(Role::Hand)),
    ("deck", Some(Role::Deck)),
    ("life_pile", None),
    ("trash", Some(Role::Discard)),
    ("don_deck", None),
    ("cost_area", None),
];

type Read<T> = Result<T, SchemaFault>;

/// A value of the document, which can say where it is when it is not what is needed.
#[derive(Clone)]
struct Part<'a> {
    value: Option<&'a Value>,
    pointer: String,
}

impl<'a> Part<'a> {
    fn get(&self, key: &str) -> Self {
        Self { value: self.value.and_then(|value| value.get(key)), pointer: format!("{}/{key}", self.pointer) }
    }

    fn fault(&self, wanted: &str) -> SchemaFault {
        let name = self.pointer.trim_start_matches('/');
        let message = match self.value {
            Some(_) => format!("`{name}` must {wanted}"),
            None => format!("`{name}` is missing; it must {wanted}"),
        };
        SchemaFault { pointer: self.pointer.clone(), message }
    }

    fn text(&self) -> Read<&'a str> {
        self.value.and_then(Value::as_str).ok_or_else(|| self.fault("be text"))
    }

    fn count(&self) -> Read<i64> {
        self.value
            .and_then(Value::as_i64)
            .filter(|count| *count >= 0)
            .ok_or_else(|| self.fault("be a whole number from 0"))
    }

    fn unless_null<T>(&self, read: impl FnOnce(&Self) -> Read<T>) -> Read<Option<T>> {
        (self.value != Some(&Value::Null)).then(|| read(self)).transpose()
    }

    fn items(&self) -> Read<Vec<Self>> {
        let items = self.value.and_then(Value::as_array).ok_or_else(|| self.fault("be a list"))?;
        let part = |(index, item)| Self { value: Some(item), pointer: format!("{}/{index}", self.pointer) };
        Ok(items.iter().enumerate().map(part).collect())
    }

    /// The item of this list whose id is `name`, or ends in it as `step_2_block` does.
    fn item_named(&self, name: &str) -> Read<Self> {
        let is_named = |id: &str| id == name || (id.starts_with("step_") && id.ends_with(name));
        let found = self.items()?.into_iter().find(|item| item.get("id").text().is_ok_and(is_named));
        found.ok_or_else(|| self.fault(&format!("have `{name}`, which match logs use")))
    }
}

pub(super) fn read(written: &Value) -> Read<GameDefinition> {
    let root = Part { value: Some(written), pointer: String::new() };
    let zones = root.get("zones");
    ZONES.iter().try_for_each(|(id, _)| zones.item_named(id).map(drop))?;
    let mut phases = root.get("phases").items()?.iter().map(phase).collect::<Read<Vec<_>>>()?;
    phases.sort_by_key(|(position, _)| *position);
    for key in ["leader_cards", "main_deck_count", "don_deck_count", "max_copies_per_card_id"] {
        root.get("deck_rules").get(key).count()?;
    }
    let phases: Vec<PhaseKind> = phases.into_iter().map(|(_, phase)| phase).collect();
    let members = written.as_object().into_iter().flatten().filter(|(key, _)| !key.starts_with(['@', '_']));
    let mut constants: Map<String, Value> = members.map(|(key, value)| (key.clone(), value.clone())).collect();
    constants.insert("derived".to_owned(), derived(&root, &phases)?);
    Ok(GameDefinition {
        id: "optcg".to_owned(),
        zones: zones.items()?.iter().map(zone).collect::<Read<_>>()?,
        phases,
        events: MOVES.iter().chain(FREE_TEXT).map(|&kind| kind.to_owned()).collect(),
        choices: Vec::new(),
        constants,
    })
}

fn zone(zone: &Part) -> Read<ZoneKind> {
    let id = zone.get("id").text()?;
    let visibility = match zone.get("visibility").text()? {
        "public" => Visibility::Public,
        "private_to_owner" => Visibility::Owner,
        "private_face_down" => Visibility::Hidden,
        _ => return Err(zone.get("visibility").fault("be public, private_to_owner or private_face_down")),
    };
    Ok(ZoneKind {
        id: id.to_owned(),
        owner: ZoneOwner::Player,
        visibility,
        cap: zone.get("cap").unless_null(Part::count)?,
        role: ZONES.iter().find(|(known, _)| *known == id).and_then(|(_, role)| *role),
    })
}

fn phase(phase: &Part) -> Read<(i64, PhaseKind)> {
    let id = phase.get("id").text()?;
    let kind = PhaseKind {
        id: id.to_owned(),
        title: format!("{id} phase"),
        names: Vec::new(),
        repeats: false,
        untaps: actions(phase)?.contains(&"all_rested_cards_become_active"),
        heals: false,
    };
    Ok((phase.get("position").count()?, kind))
}

fn actions<'a>(phase: &Part<'a>) -> Read<Vec<&'a str>> {
    phase.get("actions").items()?.iter().map(Part::text).collect()
}

fn number_after(text: &str, prefix: &str) -> Option<i64> {
    text.strip_prefix(prefix)?.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()
}

fn derived(root: &Part, order: &[PhaseKind]) -> Read<Value> {
    let (mut phases, mut don_cap) = (Map::new(), None);
    for phase in root.get("phases").items()? {
        phases.insert(phase.get("id").text()?.to_owned(), phase_numbers(&phase)?);
        don_cap = don_cap.or(actions(&phase)?.iter().find_map(|action| number_after(action, "max_cap_")));
    }
    for (phase, next) in order.iter().zip(order.iter().cycle().skip(1)) {
        phases.entry(&phase.id).and_modify(|numbers| numbers["next"] = next.id.as_str().into());
    }
    let mut steps = Map::new();
    for name in STEPS {
        let step = root.get("combat_steps").item_named(name)?;
        let numbers = json!({"position": step.get("position").count()?, "who_acts": step.get("who_acts").text()?});
        steps.insert(name.to_owned(), numbers);
    }
    let text = |part: Part| part.text().unwrap_or_default().to_owned();
    let wins = root.get("win_conditions").items()?.iter().map(|win| win.get("id").text()).collect::<Read<Vec<_>>>()?;
    Ok(json!({
        "phases": phases,
        "steps": steps,
        "wins": wins,
        "don_cap": don_cap,
        "don_power": number_after(&text(root.get("don_attach_effect")), "attached_don_grants_+"),
        "hand_size": number_after(&text(root.get("zones").item_named("hand")?.get("initial_content")), ""),
        "ties_favor": ties_favor(&root.get("damage_resolution_rule"))?,
    }))
}

/// What a phase gives, on most turns and on the game's first.
fn phase_numbers(phase: &Part) -> Read<Value> {
    let actions = actions(phase)?;
    let [draws, don] = ["draw_", "add_"].map(|prefix| actions.iter().find_map(|action| number_after(action, prefix)));
    let mut numbers = json!({
        "actions": actions, "draws": draws, "first_draws": draws, "don": don, "first_don": don, "turns_without_attack": 0,
    });
    let modifier = phase.get("first_turn_modifier");
    let Some(name) = modifier.value.and_then(Value::as_str) else { return Ok(numbers) };
    if name.starts_with("first_player_skips_draw") {
        numbers["first_draws"] = 0.into();
    } else if let Some(count) = number_after(name, "first_player_adds_") {
        numbers["first_don"] = count.into();
    } else if let Some(turn) = number_after(name, "no_attacks_on_turn_") {
        // Logs count both players' turns.
        numbers["turns_without_attack"] =
            turn.saturating_mul(if name.ends_with("either_player") { 2 } else { 1 }).into();
    } else {
        return Err(modifier
            .fault("be null, or start with first_player_skips_draw, first_player_adds_N or no_attacks_on_turn_N"));
    }
    Ok(numbers)
}

fn ties_favor(rule: &Part) -> Read<&'static str> {
    let text = rule.text()?;
    let side = ["attacker", "defender"].into_iter().find(|side| text.ends_with(&format!("ties_favor_{side}")));
    side.ok_or_else(|| rule.fault("end in ties_favor_attacker or ties_favor_defender"))
}
