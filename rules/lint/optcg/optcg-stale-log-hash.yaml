id: optcg-stale-log-hash
severity: warning
summary: A log's `@self_hash` is not the hash of the log.
on: [stale_self_hash]
message: the log has changed since @self_hash was worked out
label: expected ${fact.expected}
fix:
  safe: "true"
  edits: fact.spot.replace(fact.expected)
docs: |
  A log need not have a hash. The recipe is that of `optcg-stale-hash`.
examples:
  match:
    - set: { /@self_hash: "sha256:0" }
      expect: { at: "/@self_hash", message: "the log has changed since @self_hash was worked out" }
  no_match:
    - {}
