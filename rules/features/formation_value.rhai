// FormationValue = Σ completeness × output_value × repeatability_factor (section 7.8), one entry for each formation.
let entries = [];
for formation in mine.formations {
    let factor = switch formation.repeatability { "one_shot" => w.one_shot, "per_turn" => w.per_turn, _ => w.unlimited };
    entries.push(#{
        value: formation.completeness * min(formation.value, w.largest_output) * factor,
        cards: formation.cards,
        is_burst: formation.repeatability != "per_turn" || formation.lethal,
        is_engine: formation.repeatability != "one_shot",
    });
}
entries
