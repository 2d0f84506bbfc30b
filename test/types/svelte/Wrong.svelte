<script lang="ts">
  // Markup has no "@ts-expect-error", so the test looks for this one error in the checker's output.
</script>

<countdown-timer variant="spiral"></countdown-timer>
