//! A player, and their running totals.

use std::rc::Rc;

use rhai::ImmutableString;

use super::mana::Mana;
use super::{Api, Cards, Event, Spot, State};
use crate::board::{self, Board};
use crate::mana::Colors;
use crate::replay::{PlayerAudit, PlayerInfo};
use crate::table::{self, PlayerId, Role, Totals};

#[derive(Clone)]
pub struct Player {
    pub board: Rc<Board>,
    pub id: PlayerId,
}

impl Player {
    pub fn maybe(board: &Rc<Board>, id: Option<PlayerId>) -> Option<Self> {
        id.map(|id| Self { board: board.clone(), id })
    }

    fn now(&self) -> &table::Player {
        self.board.table().player(self.id)
    }

    fn audit(&self) -> PlayerAudit {
        self.board.state.audit.player(self.id)
    }

    fn info(&self) -> &PlayerInfo {
        self.board.replay().player(self.id)
    }

    fn pile(&self, role: Role) -> Cards {
        Cards::new(&self.board, self.board.pile(role, Some(self.id)))
    }

    fn mana(&self, mana: board::Mana) -> Mana {
        Mana { board: self.board.clone(), mana: Rc::new(mana) }
    }

    fn library_count(&self) -> Option<i64> {
        let library = self.board.replay().zone_with(Role::Deck, Some(self.id))?;
        Some(self.board.table().zone(library).at_least())
    }

    fn deck_hashes(&self) -> Option<Vec<String>> {
        Some(self.board.game.deck_hashes(self.id)?.into())
    }
}

pub fn register(api: &mut Api) {
    register_standing(api);
    register_cards(api);
    register_relations(api);
    register_totals(api);
}

fn register_standing(api: &mut Api) {
    api.host::<Player>()
        .identified(|player| Some(player.info().id.clone()))
        .get("id", "Such as `P1`. A player also compares equal to their id.", |player| player.info().id.clone())
        .get("name", "Their display name.", |player| player.info().name.clone())
        .get("team", "Their team's number.", |player| player.info().team)
        .get("life", "Their life total.", |player| player.now().life())
        .get("life_at", "Where it was last set.", |player| Spot::on(&player.board, player.audit().life_at))
        .get("lost", "Whether the log has marked their loss.", |player| player.now().has_lost())
        .get("lost_at", "Where it did.", |player| Spot::on(&player.board, player.audit().lost_at))
        .get("out", "Whether they have lost, or have no life left.", |player| player.board.is_out(player.id))
        .get("is_active", "Whether it is their turn, or seems to be.", |player| {
            player.board.table().active() == Some(player.id)
        })
        .get("turns", "How many of their own turns have begun.", |player| player.now().turns())
        .get("turns_to_wait", "How many other turns begin before their next; 0 if they are next.", |player| {
            player.board.turns_to_wait(player.id)
        })
        .get("lands_played", "Lands played this turn.", |player| player.now().this_turn().lands)
        .get("land_played_at", "Where they last played one this turn.", |player| {
            Spot::on(&player.board, player.audit().land_played_at)
        })
        .get("this_turn", "What they have done this turn.", |player| player.now().this_turn())
        .get("this_game", "What they have done so far.", |player| player.now().this_game())
        .get("max_hand_size", "As the last snapshot stated it.", |player| player.now().max_hand_size())
        .get("mana_pool", "How much unspent mana the last snapshot of this phase stated.", |player| {
            player.now().mana_pool()
        });
}

fn register_cards(api: &mut Api) {
    api.host::<Player>()
        .get(
            "mana",
            "What they can spend now: their pool, and untapped sources that are not summoning sick.",
            |player| player.mana(player.board.available_mana(player.id)),
        )
        .get("full_mana", "What their sources make once all are ready.", |player| {
            player.mana(player.board.full_mana(player.id))
        })
        .get("battlefield", "The permanents that they control.", |player| player.pile(Role::Field))
        .get("hand", "Their hand.", |player| player.pile(Role::Hand))
        .get("graveyard", "Their graveyard.", |player| player.pile(Role::Discard))
        .get("command", "Their command zone.", |player| player.pile(Role::Command))
        .get("exile", "Their exiled cards.", |player| player.pile(Role::Exile))
        .get("spells", "Their cards on the stack.", |player| player.pile(Role::Stack))
        .get("library_count", "How many cards their library has.", Player::library_count)
        .get("library", "What is left of their deck, in no order.", |player| {
            Cards::new(&player.board, player.board.library(player.id))
        })
        .get("deck", "Their whole deck, if it is known.", |player| {
            player.board.deck(player.id).map(|deck| Cards::new(&player.board, deck))
        })
        .get("deck_colors", "The colours of their deck's costs, as letters, if the deck is known.", |player| {
            player.board.deck_colors(player.id).map(Colors::letters)
        })
        .get("commanders", "Their commanders.", |player| Cards::new(&player.board, player.board.commanders(player.id)))
        .get(
            "deck_hashes",
            "Their deck's hash by each of the three recipes, if the deck is known.",
            Player::deck_hashes,
        );
}

fn register_relations(api: &mut Api) {
    let about_next_life = "The life that the file next takes them to have after an event: before their next LIFE \
        event, or in a snapshot.";
    api.host::<Player>()
        .get("opponents", "The players of other sides who are still in the game.", |player| {
            player.board.opponents(player.id).map(|id| Player { board: player.board.clone(), id }).collect::<Vec<_>>()
        })
        .get("state", "The state that they are in.", |player| State(player.board.clone()))
        .call(
            "counters(kind)",
            "How many counters of a kind they have, such as `poison`.",
            |player, kind: ImmutableString| Ok(player.now().counters().get(&kind)),
        )
        .call("next_life_after(event)", about_next_life, |player, event: Event| {
            Ok(player.board.replay().next_stated_life(player.id, event.at))
        })
        .call("sides_with(player)", "Whether the two are the same player or on one team.", |player, other: Player| {
            Ok(player.board.replay().same_side(player.id, other.id))
        });
}

fn register_totals(api: &mut Api) {
    api.host::<Totals>()
        .get("drawn", "Cards drawn, the opening hand aside.", |totals| totals.drawn)
        .get("discarded", "Cards discarded.", |totals| totals.discarded)
        .get("lands", "Lands played.", |totals| totals.lands)
        .get("cast", "Spells cast.", |totals| totals.cast)
        .get("activated", "Abilities activated.", |totals| totals.activated)
        .get("attackers", "Attackers declared.", |totals| totals.attackers)
        .get("damage_dealt", "Damage dealt by their cards, to anything.", |totals| totals.damage_dealt)
        .get("damage_taken", "Damage dealt to them.", |totals| totals.damage_taken);
}
