import { watchConnection } from "./client/connection.js";
import { useTokenInAddress } from "./client/session.js";
import { experimentPage } from "./experiments/experiment.js";
import { experimentsPage } from "./experiments/list.js";
import { newExperimentPage } from "./experiments/new.js";
import { acceptDrops, dropAnywhere } from "./form/dropped.js";
import { filesPage } from "./pages/files.js";
import { newRunPage } from "./pages/new-run.js";
import { runsPage } from "./pages/runs.js";
import { workersPage } from "./pages/workers.js";
import { startRouter } from "./router.js";
import { overviewPage } from "./run/overview.js";
import { participantPage } from "./run/participant.js";
import { settingsPage } from "./run/settings.js";
import { tablesPage } from "./run/tables.js";

watchConnection();
acceptDrops(document.body, dropAnywhere);
await useTokenInAddress();
await startRouter([
  {
    label: "Runs",
    pages: {
      "": runsPage,
      runs: runsPage,
      "runs/:id": overviewPage,
      "runs/:id/tables": tablesPage,
      "runs/:id/tables/:table": tablesPage,
      "runs/:id/settings": settingsPage,
      "runs/:id/participants/:participant": participantPage,
    },
  },
  { label: "New run", pages: { new: newRunPage, "new/:kind": newRunPage } },
  {
    label: "Experiments",
    pages: { experiments: experimentsPage, "experiments/new": newExperimentPage, "experiments/:id": experimentPage },
  },
  { label: "Files", pages: { files: filesPage } },
  { label: "Workers", pages: { workers: workersPage } },
]);
