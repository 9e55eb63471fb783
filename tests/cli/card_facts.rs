//! What scripts can ask of the combat model, and of a card's abilities.

use crate::support::Folder;

/// Runs a formula over sketches, each with the terms that it must give.
fn holds(formula: &str, examples: &str) {
    let folder = Folder::new();
    let text =
        format!("/*---\nsummary: A probe.\nweights: {{ cap: 1 }}\nexamples:\n  match:{examples}\n---*/\n{formula}");
    folder.write("house/rules/dimensions/probe.rhai", text).run(&["test", "house"]).exits(0);
}

#[test]
fn the_best_blocks_let_least_through() {
    holds(
        r#"
        let fight = you.battlefield.can_attack.attack_into(opp, opp.battlefield.can_block);
        term("damage", fight.damage);
        term("lethal", one_if(fight.lethal));
        term("exact", one_if(fight.exact));
        "#,
        r#"
    - name: The spider must leave the ogre to the bear, and take the hawk
      cards: { Ogre: { type: Creature, power: 3, toughness: 3 } }
      board: { P1: { battlefield: [Ogre, Hawk] }, P2: { battlefield: [Spider, Bear] } }
      expect: { P1.damage: 0, P1.exact: 1 }
    - name: The wall holds 4 of the trampler, and the soldier all of the bear
      board: { P1: { battlefield: [Giant, Bear] }, P2: { battlefield: [Soldier, Rampart] } }
      expect: { P1.damage: 1 }
    - name: Two blockers do better on menace than on two soldiers
      cards: { Thug: { type: Creature, power: 3, toughness: 3, text: Menace } }
      board: { P1: { battlefield: [Thug, 2x Soldier] }, P2: { life: 3, battlefield: [2x Bear] } }
      expect: { P1.damage: 2, P1.lethal: 0 }
    - name: Deathtouch leaves all but one point to trample, and double strike deals it twice
      cards: { Wurm: { type: Creature, power: 4, toughness: 4, text: "Deathtouch, trample, double strike" } }
      board: { P1: { battlefield: [Wurm] }, P2: { life: 7, battlefield: [Rampart] } }
      expect: { P1.damage: 7, P1.lethal: 1 }
    - name: A blocker is spent on poison that would kill, although it then saves no life
      cards: { Blight: { type: Creature, power: 10, toughness: 10, text: Infect } }
      board: { P1: { battlefield: [Blight, Bear] }, P2: { battlefield: [Bear] } }
      expect: { P1.lethal: 0 }
    - name: A crowd is not searched to the end, and says so
      board: { P1: { battlefield: [30x Giant] }, P2: { battlefield: [30x Bear] } }
      expect: { P1.exact: 0, P1.lethal: 1 }"#,
    );
}

#[test]
fn given_blocks_are_played_out() {
    holds(
        r#"
        let attacker = you.battlefield.first;
        let fight = you.battlefield.attack_with_blocks(opp, opp.battlefield.list.map(|card| [card, attacker]));
        term("dead", fight.dead.count);
        term("survives", one_if(attacker !in fight.dead));
        term("gains", fight.attacker_gains);
        "#,
        r#"
    - name: First strike kills one bear, and the other kills it
      cards: { Knight: { type: Creature, power: 2, toughness: 2, text: "First strike, lifelink" } }
      board: { P1: { battlefield: [Knight] }, P2: { battlefield: [2x Bear] } }
      expect: { P1.dead: 2, P1.survives: 0, P1.gains: 2 }
    - name: Protection keeps the damage off
      cards: { Knight: { type: Creature, power: 2, toughness: 2, text: Protection from green } }
      board: { P1: { battlefield: [Knight] }, P2: { battlefield: [Bear] } }
      expect: { P1.dead: 1, P1.survives: 1 }"#,
    );
}

#[test]
fn abilities_say_what_they_cost_and_do() {
    holds(
        r#"
        for ability in you.hand.abilities {
            term("mana", ability.mana_value);
            term("sacrifices", one_if("sacrifice" in ability.costs));
            term("may_touch_life", one_if(ability.touches("life")));
            term("understood", one_if(ability.understood));
            for effect in ability.effects {
                term("amount", effect.amount ?? 0);
                term("targets", opp.battlefield.filter(|card| effect.reaches(card)).count);
            }
        }
        "#,
        r#"
    - name: Hexproof keeps one creature out of reach
      cards:
        Bomb: { type: Artifact, text: "{2}, Sacrifice Bomb: It deals 3 damage to target creature." }
        Elk: { type: Creature, power: 1, toughness: 1, text: Hexproof }
      board: { P1: { hand: [Bomb] }, P2: { battlefield: [Bear, Elk, Forest] } }
      expect: { P1.mana: 2, P1.sacrifices: 1, P1.amount: 3, P1.targets: 1, P1.understood: 1 }
    - name: Unread words still say what they may touch
      cards: { Riddle: { type: Sorcery, text: Juggle life totals. } }
      board: { P1: { hand: [Riddle] } }
      expect: { P1.understood: 0, P1.may_touch_life: 1 }"#,
    );
}
