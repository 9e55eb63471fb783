id: voltron
name: Voltron
summary: Stacks three or more Auras or Equipment on one creature. The output is the extra damage of one attack.
nodes:
  - { id: gear, role: payoff, types: [aura, equipment], ability: boosts_host, amount: boosts_host, threshold: 3, when: card.attached_to != () }
  - { id: carrier, role: fuel, redundancy_type: substitutable, tags: causes_attack_trigger }
  - { id: shield, role: protector, redundancy_type: cumulative, ability: shields_host, when: card.attached_to != (), shares: gear }
edges:
  - { from: gear, to: carrier, type: buff, axis: combat_damage }
  - { from: shield, to: carrier, type: protect }
output: { type: damage, per_activation: 0 }
examples:
  match:
    - cards: &cards
        Axe: { type: Artifact — Equipment, text: Equipped creature gets +2/+0. }
        Cloak: { type: Enchantment — Aura, text: Enchanted creature gets +1/+1 and has hexproof. }
      board:
        P1: { battlefield: { c1: Hawk, c2: Bear, c3: { card: Axe, attached_to: c2 }, c4: { card: Cloak, attached_to: c2 }, c5: { card: Axe, attached_to: c2 } } }
      expect: { carrier: [Bear], value: 5, protection: 1 }
  no_match:
    - name: They are on two creatures
      cards: *cards
      board:
        P1: { battlefield: { c1: Hawk, c2: Bear, c3: { card: Axe, attached_to: c1 }, c4: { card: Cloak, attached_to: c2 }, c5: { card: Axe, attached_to: c2 } } }
