//! The kinds of fact that the referee notes.

use crate::replay::facts;
use crate::source::Place;
use crate::table::{ObjectId, PlayerId};

facts! {
    /// The mana that is said to be spent on a spell or ability does not pay for it.
    CostUnpaid("cost_unpaid", harmless) {
        /// The spell, or what has the ability.
        card: ObjectId,
        /// `amount`, `colors`, or `tax` if only the commander tax is lacking.
        name: &'static str,
        /// The mana spent.
        stated: String,
        /// The cost, with every change to it.
        expected: String,
        /// A card that changes the cost.
        other: Option<ObjectId>,
    }

    /// What is tapped for a spell or ability cannot make its cost.
    SourcesLacking("sources_lacking", harmless) {
        /// The spell, or what has the ability.
        card: ObjectId,
        /// Who plays it.
        player: PlayerId,
        /// `none`, `amount` or `colors`; `foreign` if another player's make up the rest; `owned` in a log with no taps, where all of the player's sources are too few.
        name: &'static str,
        /// How much mana there is.
        stated: i64,
        /// The cost.
        expected: String,
        /// The other player's source, or else a card that changes the cost.
        other: Option<ObjectId>,
    }

    /// A permanent that enters tapped does not.
    EnteredUntapped("entered_untapped", harmless) {
        /// The permanent.
        card: ObjectId,
        /// The card that says so.
        other: ObjectId,
    }

    /// A permanent card goes from a hand to the battlefield, neither cast nor put there by anything.
    UncastPermanent("uncast_permanent", harmless) {
        /// The card.
        card: ObjectId,
    }

    /// A permanent attacks that cannot.
    IllegalAttacker("illegal_attacker", harmless) {
        /// The attacker.
        card: ObjectId,
        /// `not_creature`, `tapped`, `summoning_sick`, `foreign`, `defender`, `cant_attack` or `cant_attack_alone`.
        name: String,
        /// The card that forbids it, if that is another.
        other: Option<ObjectId>,
        /// Where it was tapped, or else arrived.
        earlier: Option<Place>,
    }

    /// A creature attacks its own side.
    AttackOnOwnSide("attack_on_own_side", harmless) {
        /// The attacker.
        card: ObjectId,
        /// Whom it attacks, or whose permanent.
        player: PlayerId,
    }

    /// A player attacks a second time in a turn.
    ExtraCombat("extra_combat", harmless) {
        /// Who does.
        player: PlayerId,
        /// The first attack.
        earlier: Place,
    }

    /// An attacker with vigilance is tapped, or one without it is not.
    AttackTapDifference("attack_tap_difference", harmless) {
        /// The attacker.
        card: ObjectId,
        /// Whether it is tapped.
        stated: bool,
        /// The card that gives it vigilance, if that is another.
        other: Option<ObjectId>,
    }

    /// A permanent blocks that cannot block at all.
    IllegalBlocker("illegal_blocker", harmless) {
        /// The blocker.
        card: ObjectId,
        /// `not_creature`, `tapped`, `foreign`, `cant_block` or `cant_block_alone`.
        name: String,
        /// The card that forbids it, if that is another.
        other: Option<ObjectId>,
        /// Where it was tapped, or else arrived.
        earlier: Option<Place>,
    }

    /// A creature blocks an attacker that it may not.
    IllegalBlock("illegal_block", harmless) {
        /// The blocker.
        card: ObjectId,
        /// The attacker.
        other: ObjectId,
        /// `flying`, `unblockable`, `menace`, `one_blocker`, `protected`, `limited` by other words, or `second_block`.
        name: String,
        /// The name of the card that forbids it, if that is neither of the two.
        stated: Option<String>,
    }

    /// A creature deals other combat damage than its power.
    CombatDamageDifference("combat_damage_difference", harmless) {
        /// The creature.
        card: ObjectId,
        /// What it deals.
        stated: i64,
        /// What it should.
        expected: i64,
        /// `power`; `none` if it deals none; `second_strike` if it deals none a second time; `again` if it deals it twice.
        name: &'static str,
    }

    /// Combat damage goes where it cannot.
    StrayCombatDamage("stray_combat_damage", harmless) {
        /// What deals it.
        card: ObjectId,
        /// The permanent that takes it, or else the blocker that stands in its way.
        other: Option<ObjectId>,
        /// The player who takes it.
        player: Option<PlayerId>,
        /// `not_fighting`, `blocked`, `trample`, `not_opposed`, `prevented`, or `dead` if first strike has killed it.
        name: &'static str,
        /// The amount.
        stated: i64,
    }

    /// A player's life, or poison, does not change as the damage says.
    LifeDifference("life_difference", harmless) {
        /// Whose.
        player: PlayerId,
        /// `damage`, `lifelink`, `poison`, `nothing` if there is no cause at all, or `attack` in a log with no damage.
        name: &'static str,
        /// The change.
        stated: i64,
        /// What it should be; for `attack`, the most that could be lost.
        expected: i64,
        /// What deals the damage.
        card: Option<ObjectId>,
    }

    /// A permanent stays that should be gone.
    Survivor("survivor", harmless) {
        /// The permanent.
        card: ObjectId,
        /// `damage`, `deathtouch`, `toughness` or `loyalty`.
        name: &'static str,
        /// What dealt it deathtouch damage.
        other: Option<ObjectId>,
    }

    /// A creature dies with nothing to kill it.
    NeedlessDeath("needless_death", harmless) {
        /// The creature.
        card: ObjectId,
    }

    /// An instant or a sorcery goes to the battlefield.
    SpellOnBattlefield("spell_on_battlefield", harmless) {
        /// The card.
        card: ObjectId,
    }

    /// A player keeps two legendary permanents of one name.
    TwoLegends("two_legends", harmless) {
        /// The later one.
        card: ObjectId,
        /// The earlier one.
        other: ObjectId,
    }

    /// Play goes on, though a player has enough poison or commander damage to lose.
    LossIgnored("loss_ignored", harmless) {
        /// That player.
        player: PlayerId,
        /// `poison` or `commander`.
        name: &'static str,
        /// How much they have.
        stated: i64,
        /// The commander.
        card: Option<ObjectId>,
    }

    /// A player ends their turn with too many cards in hand.
    HandOverMaximum("hand_over_maximum", harmless) {
        /// Who does.
        player: PlayerId,
        /// How many they hold.
        stated: i64,
        /// Their maximum.
        expected: i64,
    }

    /// A spell or ability does something other than its text says.
    EffectDifference("effect_difference", harmless) {
        /// The spell, or what has the ability.
        card: ObjectId,
        /// `damage`, `life`, `draws`, `tokens`, `counters`, or `removal` (1 if the permanent leaves, and 0 if not).
        name: &'static str,
        /// The permanent that it happens to.
        other: Option<ObjectId>,
        /// The player that it happens to.
        player: Option<PlayerId>,
        /// How much the log shows.
        stated: i64,
        /// How much the text gives.
        expected: i64,
    }

    /// A player draws more or fewer cards than their turn gives, with no effect to say so.
    DrawDifference("draw_difference", harmless) {
        /// Who does.
        player: PlayerId,
        /// How many they draw.
        stated: i64,
        /// How many the turn gives.
        expected: i64,
    }

    /// In a log that does not count hands, a player has played more cards than they can have had.
    MoreCardsThanDrawn("more_cards_than_drawn", harmless) {
        /// Who has.
        player: PlayerId,
        /// The last of them.
        card: ObjectId,
        /// How many they have played.
        stated: i64,
        /// How many they can have had.
        expected: i64,
    }

    /// A player takes two turns running.
    TurnRepeated("turn_repeated", harmless) {
        /// Who does.
        player: PlayerId,
    }

    /// A planeswalker uses a second loyalty ability in a turn.
    SecondLoyaltyAbility("second_loyalty_ability", harmless) {
        /// The planeswalker.
        card: ObjectId,
        /// The first.
        earlier: Place,
    }

    /// A spell or ability has a target that it may not.
    IllegalTarget("illegal_target", harmless) {
        /// The spell, or what has the ability.
        card: ObjectId,
        /// The target, if it is an object.
        other: Option<ObjectId>,
        /// The target, otherwise.
        player: Option<PlayerId>,
        /// `hexproof`, `shroud`, `protected`, `zone`, `kind` if it is not what the text asks for, or `none` if nothing could be targeted.
        name: String,
    }

    /// A player has several cards of one name, or more than their decklist.
    Copies("copies", harmless) {
        /// The last of them.
        card: ObjectId,
        /// Their owner.
        player: PlayerId,
        /// How many there are.
        stated: i64,
        /// How many the decklist has, if there is one.
        expected: Option<i64>,
    }
}
