//! The game-state document as a game definition.
//!
//! It spells several numbers inside names, such as `max_cap_10`. Rules find those under `replay.game.derived`.

use serde_json::{Map, Value, json};

use super::kinds::{STEPS, all_kinds};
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
        match self.value.and_then(Value::as_i64) {
            Some(count @ 0..) => Ok(count),
            _ => Err(self.fault("be a whole number from 0")),
        }
    }

    fn count_or_null(&self) -> Read<Option<i64>> {
        if self.value == Some(&Value::Null) {
            return Ok(None);
        }
        Ok(Some(self.count()?))
    }

    /// The number that this text has after a prefix. A document need not have the text.
    fn number_after(&self, prefix: &str) -> Option<i64> {
        number_after(self.value?.as_str()?, prefix)
    }

    fn items(&self) -> Read<Vec<Self>> {
        let items = self.value.and_then(Value::as_array).ok_or_else(|| self.fault("be a list"))?;
        let part = |(index, item)| Self { value: Some(item), pointer: format!("{}/{index}", self.pointer) };
        Ok(items.iter().enumerate().map(part).collect())
    }

    /// The item of this list whose id is `name`, or ends in it as `step_2_block` does.
    fn item_named(&self, name: &str) -> Read<Self> {
        for item in self.items()? {
            if let Ok(id) = item.get("id").text()
                && (id == name || (id.starts_with("step_") && id.ends_with(name)))
            {
                return Ok(item);
            }
        }
        Err(self.fault(&format!("have `{name}`, which match logs use")))
    }
}

pub(super) fn read(written: &Value) -> Read<GameDefinition> {
    let root = Part { value: Some(written), pointer: String::new() };
    let zones = root.get("zones");
    for (id, _) in ZONES {
        zones.item_named(id)?;
    }
    let phases = phases_in_order(&root)?;
    for key in ["leader_cards", "main_deck_count", "don_deck_count", "max_copies_per_card_id"] {
        root.get("deck_rules").get(key).count()?;
    }
    let mut constants = written.as_object().cloned().unwrap_or_default();
    constants.retain(|key, _| !key.starts_with(['@', '_']));
    constants.insert("derived".to_owned(), derived(&root, &phases)?);
    Ok(GameDefinition {
        id: "optcg".to_owned(),
        zones: zones.items()?.iter().map(zone).collect::<Read<_>>()?,
        phases,
        events: all_kinds(),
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
        cap: zone.get("cap").count_or_null()?,
        role: ZONES.iter().find(|(known, _)| *known == id).and_then(|(_, role)| *role),
    })
}

fn phases_in_order(root: &Part) -> Read<Vec<PhaseKind>> {
    let mut phases = Vec::new();
    for phase in root.get("phases").items()? {
        let id = phase.get("id").text()?;
        let kind = PhaseKind {
            id: id.to_owned(),
            title: format!("{id} phase"),
            names: Vec::new(),
            repeats: false,
            untaps: actions(&phase)?.contains(&"all_rested_cards_become_active"),
            heals: false,
        };
        phases.push((phase.get("position").count()?, kind));
    }
    phases.sort_by_key(|(position, _)| *position);
    Ok(phases.into_iter().map(|(_, phase)| phase).collect())
}

fn actions<'a>(phase: &Part<'a>) -> Read<Vec<&'a str>> {
    phase.get("actions").items()?.iter().map(Part::text).collect()
}

fn number_after(text: &str, prefix: &str) -> Option<i64> {
    text.strip_prefix(prefix)?.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()
}

fn number_in_actions(actions: &[&str], prefix: &str) -> Option<i64> {
    actions.iter().find_map(|action| number_after(action, prefix))
}

fn derived(root: &Part, order: &[PhaseKind]) -> Read<Value> {
    let mut phases = Map::new();
    let mut don_cap = None;
    for phase in root.get("phases").items()? {
        phases.insert(phase.get("id").text()?.to_owned(), phase_numbers(&phase)?);
        don_cap = don_cap.or(number_in_actions(&actions(&phase)?, "max_cap_"));
    }
    for (at, phase) in order.iter().enumerate() {
        if let Some(numbers) = phases.get_mut(&phase.id) {
            numbers["next"] = order[(at + 1) % order.len()].id.as_str().into();
        }
    }
    let mut steps = Map::new();
    for name in STEPS {
        let step = root.get("combat_steps").item_named(name)?;
        let numbers = json!({"position": step.get("position").count()?, "who_acts": step.get("who_acts").text()?});
        steps.insert(name.to_owned(), numbers);
    }
    let wins = root.get("win_conditions").items()?.iter().map(|win| win.get("id").text()).collect::<Read<Vec<_>>>()?;
    Ok(json!({
        "phases": phases,
        "steps": steps,
        "wins": wins,
        "don_cap": don_cap,
        "don_power": root.get("don_attach_effect").number_after("attached_don_grants_+"),
        "hand_size": root.get("zones").item_named("hand")?.get("initial_content").number_after(""),
        "ties_favor": ties_favor(&root.get("damage_resolution_rule"))?,
    }))
}

/// What a phase gives, on most turns and on the game's first.
fn phase_numbers(phase: &Part) -> Read<Value> {
    let actions = actions(phase)?;
    let draws = number_in_actions(&actions, "draw_");
    let don = number_in_actions(&actions, "add_");
    let mut numbers = json!({
        "actions": actions,
        "draws": draws,
        "first_draws": draws,
        "don": don,
        "first_don": don,
        "turns_without_attack": 0,
    });
    let modifier = phase.get("first_turn_modifier");
    let Some(name) = modifier.value.and_then(Value::as_str) else { return Ok(numbers) };
    if name.starts_with("first_player_skips_draw") {
        numbers["first_draws"] = 0.into();
    } else if let Some(count) = number_after(name, "first_player_adds_") {
        numbers["first_don"] = count.into();
    } else if let Some(turn) = number_after(name, "no_attacks_on_turn_") {
        // Logs count both players' turns.
        let turns = if name.ends_with("either_player") { turn.saturating_mul(2) } else { turn };
        numbers["turns_without_attack"] = turns.into();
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
