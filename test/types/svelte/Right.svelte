<script lang="ts">
  import 'tickwell/svelte';
  import { typeOf } from '../expect.js';
</script>

<countdown-timer
  class="sale"
  duration="15m"
  variant="ring"
  controls
  ontimer-lap={({ detail }) => typeOf(detail.lap.number).is<number>(true)}
></countdown-timer>
<interval-timer rounds={8} work="20s"></interval-timer>
<trial-banner trial-end-date="2027-04-15">Upgrade</trial-banner>
