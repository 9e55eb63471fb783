//! Plays a turn: by the rules, and with a little sense.

use serde_json::{Map, Value, json};

use super::cards::{Effect, named};
use super::table::{Object, Table, seat};

/// A player, or an object.
type Target = Result<usize, usize>;

impl Table {
    pub fn play_turn(&mut self) {
        let previous = (self.turn > 0).then(|| seat(self.active));
        let living = self.living();
        self.active = living.iter().copied().find(|&player| player > self.active).unwrap_or(living[0]);
        (self.turn, self.land_played, self.phase) = (self.turn + 1, false, ("UP", "UNTAP"));
        let you = self.active;
        self.log(
            None,
            "ACTIVE_PLAYER_CHANGE",
            json!({"previous_player": previous, "new_player": seat(you), "turn_number": self.turn}),
        );
        self.find(you, "battlefield", |object| object.tapped).into_iter().for_each(|at| self.tap(at, false));
        self.enter(("UP", "UPKEEP"));
        let lands = self.find(you, "battlefield", |object| object.card.is("Land")).len();
        self.log(None, "RESOURCES", json!({"player": seat(you), "land_count": lands, "available_mana": lands}));
        let steps: [fn(&mut Self); 4] = [Self::draw_step, Self::main_phase, Self::combat, Self::cleanup];
        for step in steps {
            if !self.is_over() {
                step(self);
            }
        }
    }

    fn is_over(&self) -> bool {
        self.lost[self.active] || self.living().len() < 2
    }

    fn enter(&mut self, phase: (&'static str, &'static str)) {
        self.phase = phase;
        self.log(None, "PHASE_CHANGE", json!({"phase": phase.1, "active_player": seat(self.active)}));
    }

    fn draw(&mut self, player: usize) {
        match self.find(player, "library", |_| true).first() {
            Some(&top) => self.shift("DRAW", top, "hand"),
            None => self.lose(player, "decked"),
        }
    }

    fn draw_step(&mut self) {
        if self.turn > 1 {
            self.enter(("DRAW", "DRAW"));
            self.draw(self.active);
        }
    }

    fn main_phase(&mut self) {
        let you = self.active;
        self.enter(("MP1", "MAIN_1"));
        let in_play =
            |at: &usize| self.find(you, "battlefield", |land| land.card.name == self.objects[*at].card.name).len();
        let land = self.find(you, "hand", |object| object.card.is("Land")).into_iter().min_by_key(in_play);
        // Now and then a player forgets, which gives reviews something to find.
        if let Some(land) = land.filter(|_| self.random.u8(..14) > 0) {
            self.log(
                Some(you),
                "PLAY_LAND",
                json!({"card": self.objects[land].id, "card_name": self.objects[land].card.name}),
            );
            self.shift("MOVE", land, "battlefield");
            self.land_played = true;
        }
        let mut spells =
            self.find(you, "hand", |object| !object.card.is("Land") && object.card.effect != Effect::Counter);
        spells.sort_by_key(|&at| std::cmp::Reverse(self.objects[at].card.pips().len()));
        for spell in spells {
            if let Some((lands, target)) = self.payment(spell).zip(self.aim(spell)).filter(|_| !self.is_over()) {
                self.cast(spell, &lands, target);
            }
        }
    }

    fn payment(&self, spell: usize) -> Option<Vec<usize>> {
        let mut free =
            self.find(self.objects[spell].owner, "battlefield", |object| object.card.is("Land") && !object.tapped);
        let mut pay = |pip| {
            free.iter()
                .position(|&at| pip == '*' || self.objects[at].card.makes() == Some(pip))
                .map(|found| free.remove(found))
        };
        self.objects[spell].card.pips().into_iter().map(&mut pay).collect()
    }

    fn foe(&self) -> usize {
        self.living()
            .into_iter()
            .filter(|&player| player != self.active)
            .min_by_key(|&player| self.life[player])
            .unwrap_or(self.active)
    }

    fn creatures(&self, owner: usize, chosen: impl Fn(&Object) -> bool) -> Vec<usize> {
        let mut found = self.find(owner, "battlefield", |object| object.card.size.is_some() && chosen(object));
        found.sort_by_key(|&at| -self.objects[at].size().0);
        found
    }

    /// None if the spell is not worth casting now.
    fn aim(&self, spell: usize) -> Option<Option<Target>> {
        let first = |creatures: Vec<usize>| creatures.first().map(|&at| Some(Err(at)));
        match self.objects[spell].card.effect {
            Effect::Burn(amount) if self.life[self.foe()] <= amount + 2 => Some(Some(Ok(self.foe()))),
            Effect::Burn(amount) => first(self.creatures(self.foe(), |object| object.size().1 <= amount)),
            Effect::Destroy => first(self.creatures(self.foe(), |_| true)),
            Effect::Grow(_) => first(self.creatures(self.active, |_| true)),
            Effect::Draw(count) => (self.find(self.active, "library", |_| true).len() > count).then_some(None),
            _ => Some(None),
        }
    }

    fn target_id(&self, target: Target) -> String {
        target.map_or_else(|object| self.objects[object].id.clone(), seat)
    }

    /// Gives the item's id, and its place among the turn's items.
    fn push(&mut self, kind: &str, source: usize, targets: &Value, decision: Option<usize>) -> (String, usize) {
        self.stack_ids += 1;
        let (id, object) = (format!("s{}", self.stack_ids), &self.objects[source]);
        let mut item = json!({"stack": id, "kind": kind, "source": object.id, "controller": seat(object.owner), "targets": targets});
        if kind == "SPELL" {
            (item["card"], item["card_name"]) = (object.id.as_str().into(), object.card.name.into());
        }
        self.log(None, "PUT_ON_STACK", item.clone());
        (item["linked_decision_event"], item["outcome"]) = (json!(decision), "resolved".into());
        self.stack_items.push(item);
        (id, self.stack_items.len() - 1)
    }

    fn cast(&mut self, spell: usize, lands: &[usize], target: Option<Target>) {
        let (card, you) = (self.objects[spell].card, self.objects[spell].owner);
        let targets: Value =
            target.iter().map(|&target| json!({"slot": "target", "obj": self.target_id(target)})).collect();
        let mana: Vec<String> = lands
            .iter()
            .filter_map(|&land| self.objects[land].card.makes())
            .map(|color| format!("{{{color}}}"))
            .collect();
        let decision = self.log(
            Some(you),
            "CAST",
            json!({"card": self.objects[spell].id, "card_name": card.name, "cost": {"mana": mana}, "targets": targets}),
        );
        self.shift("MOVE", spell, "stack");
        lands.iter().for_each(|&land| self.tap(land, true));
        let (id, item) = self.push("SPELL", spell, &targets, Some(decision));
        let answers = self.find(self.foe(), "hand", |object| {
            object.card.effect == Effect::Counter && you == self.active && lands.len() > 2
        });
        if let Some((answer, lands)) = answers.first().and_then(|&answer| Some((answer, self.payment(answer)?))) {
            self.stack_items[item]["outcome"] = "countered".into();
            return self.cast(answer, &lands, Some(Err(spell)));
        }
        self.log(None, "RESOLVE", json!({"stack": id}));
        self.take_effect(spell, target);
        if card.size.is_none() {
            self.shift("MOVE", spell, "graveyard");
        }
        self.clear_the_dead();
    }

    fn take_effect(&mut self, spell: usize, target: Option<Target>) {
        let (card, you) = (self.objects[spell].card, self.objects[spell].owner);
        if card.size.is_some() {
            self.shift("MOVE", spell, "battlefield");
        }
        match (card.effect, target) {
            (Effect::Burn(amount), Some(target)) => {
                self.damage(spell, target, amount, "noncombat");
                target.into_iter().for_each(|player| self.change_life(player, -amount, card.name));
            }
            (Effect::Destroy | Effect::Counter, Some(Err(victim))) => self.shift("MOVE", victim, "graveyard"),
            (Effect::Grow(delta), Some(Err(at))) => {
                self.objects[at].counters += delta;
                self.log(None, "COUNTERS", json!({"obj": self.objects[at].id, "counter_type": "+1/+1", "delta": delta, "new_total": self.objects[at].counters}));
            }
            (Effect::Draw(count), _) => (0..count).for_each(|_| self.draw(you)),
            (Effect::Recruit(count), _) => (0..count).for_each(|_| {
                let token = self.add('t', named("Recruit"), you, "none");
                self.shift("MOVE", token, "battlefield");
            }),
            (Effect::Gain(amount), _) => {
                self.log(
                    None,
                    "TRIGGER",
                    json!({"source": self.objects[spell].id, "trigger": card.text, "controller": seat(you)}),
                );
                let (id, _) = self.push("TRIGGER", spell, &json!([]), None);
                self.log(None, "RESOLVE", json!({"stack": id}));
                self.change_life(you, amount, card.name);
            }
            _ => {}
        }
    }

    fn damage(&mut self, source: usize, target: Target, amount: i64, kind: &str) {
        target.err().into_iter().for_each(|object| self.objects[object].damage += amount);
        self.log(None, "DAMAGE", json!({"source": self.objects[source].id, "target": self.target_id(target), "amount": amount, "type": kind}));
    }

    fn clear_the_dead(&mut self) {
        for player in self.living() {
            self.creatures(player, |object| object.damage >= object.size().1)
                .into_iter()
                .for_each(|at| self.shift("MOVE", at, "graveyard"));
        }
        self.living()
            .into_iter()
            .filter(|&player| self.life[player] <= 0)
            .collect::<Vec<_>>()
            .into_iter()
            .for_each(|player| self.lose(player, "life_zero"));
    }

    /// Whether a block kills the attacker and leaves the blocker alive.
    fn is_eaten(attacker: &Object, blocker: &Object) -> bool {
        Self::can_block(attacker, blocker)
            && blocker.size().0 >= attacker.size().1
            && blocker.size().1 > attacker.size().0
    }

    fn can_block(attacker: &Object, blocker: &Object) -> bool {
        !attacker.card.has("Flying") || blocker.card.has("Flying") || blocker.card.has("Reach")
    }

    fn combat(&mut self) {
        let (you, foe) = (self.active, self.foe());
        let mut free = self.creatures(foe, |object| !object.tapped);
        let is_rash = self.random.u8(..8) == 0;
        let is_safe =
            |attacker: &Object| is_rash || !free.iter().any(|&at| Self::is_eaten(attacker, &self.objects[at]));
        let attackers =
            self.creatures(you, |object| (object.entered < self.turn || object.card.has("Haste")) && is_safe(object));
        if attackers.is_empty() {
            return;
        }
        self.enter(("COMBAT", "COMBAT"));
        let declared: Map<_, _> = attackers.iter().map(|&at| (self.objects[at].id.clone(), seat(foe).into())).collect();
        self.log(Some(you), "DECLARE_ATTACKERS", json!({"attackers": declared}));
        attackers.iter().for_each(|&at| self.tap(at, true));
        let is_desperate = attackers.iter().map(|&at| self.objects[at].size().0).sum::<i64>() + 3 >= self.life[foe];
        let mut block = |attacker: &Object| {
            let will_block = |blocker: &Object| {
                Self::can_block(attacker, blocker) && (is_desperate || blocker.size().1 > attacker.size().0)
            };
            free.iter().position(|&at| will_block(&self.objects[at])).map(|found| free.remove(found))
        };
        let fights: Vec<(usize, Option<usize>)> = attackers.iter().map(|&at| (at, block(&self.objects[at]))).collect();
        let blocks = fights.iter().filter_map(|&(attacker, blocker)| {
            Some((self.objects[blocker?].id.clone(), json!([self.objects[attacker].id])))
        });
        self.log(Some(foe), "DECLARE_BLOCKERS", json!({"blockers": blocks.collect::<Map<_, _>>()}));
        let mut unblocked = 0;
        for (attacker, blocker) in fights {
            let power = self.objects[attacker].size().0;
            self.damage(attacker, blocker.map_or(Ok(foe), Err), power, "combat");
            match blocker {
                Some(blocker) => self.damage(blocker, Err(attacker), self.objects[blocker].size().0, "combat"),
                None => unblocked += power,
            }
        }
        if unblocked > 0 {
            self.change_life(foe, -unblocked, "combat damage");
        }
        self.clear_the_dead();
    }

    fn cleanup(&mut self) {
        self.enter(("CLEANUP", "CLEANUP"));
        self.find(self.active, "hand", |_| true)
            .into_iter()
            .skip(7)
            .for_each(|at| self.shift("DISCARD", at, "graveyard"));
        self.objects.iter_mut().for_each(|object| object.damage = 0);
    }
}
