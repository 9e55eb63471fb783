// The size of `you`'s creatures, for Outlook. A body is the geometric mean of power and toughness.

// Added to both, so that a creature with no power is still worth something.
const LEAST_SIZE = 0.3;

let bodies = 0.0;
for creature in mine.fighters.all {
    let power = max(0.0, creature.power ?? weights.unknown.power) + LEAST_SIZE;
    let toughness = max(0.0, creature.toughness ?? weights.unknown.toughness) + LEAST_SIZE;
    bodies += sqrt(power * toughness);
}
bodies
