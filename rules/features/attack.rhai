// Damage Next Turn (section 6.5), and the share of the opponent's life that it takes with reach: 1 / Clock.
let attackers = you.battlefield.can_attack_next_turn;
let damage = 0.0;

if attackers.any {
    let blockers = opp.battlefield.can_block;
    let power = attackers.sum("power", weights.unknown.power);
    let block_estimate = min(blockers.sum("toughness", weights.unknown.toughness), power) * weights.life_pressure.block;

    // Evasion multipliers do not stack: the largest counts.
    let evasive = power;
    let blockable = attackers.blockable_by(blockers);
    for attacker in attackers.tagged(["flying", "menace", "trample"]) {
        let multiplier = 1.0;
        if attacker.has("flying") && attacker !in blockable { multiplier = weights.life_pressure.flying; }
        if attacker.has("menace") { multiplier = max(multiplier, weights.life_pressure.menace); }
        if attacker.has("trample") { multiplier = max(multiplier, weights.life_pressure.trample); }
        evasive += max(0.0, attacker.power ?? weights.unknown.power) * (multiplier - 1.0);
    }
    damage = max(0.0, evasive - block_estimate);
}

// A player with no life left has no time left; the floor only keeps the division finite.
const LEAST_LIFE = 0.001;
let life = max(LEAST_LIFE, opp.life ?? weights.unknown.life);
let with_reach = max(weights.life_pressure.least_damage, damage + mine.reach.damage);

#{ damage: damage, per_turn: with_reach / life, cards: attackers }
