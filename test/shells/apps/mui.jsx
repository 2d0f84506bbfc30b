import * as M from '@mui/material';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { isDark, PAGES, ROWS } from './content.js';

const theme = M.createTheme({ palette: { mode: isDark() ? 'dark' : 'light' } });

function App() {
  const [open, setOpen] = useState();
  const opener = (name) => ({ 'data-open': name, onClick: () => setOpen(name) });
  const popup = (name) => ({ open: open === name, onClose: () => setOpen() });
  return (
    <M.ThemeProvider theme={theme}>
      <M.CssBaseline />
      <M.Box sx={{ display: 'flex' }}>
        <M.AppBar sx={{ zIndex: 1201 }}>
          <M.Toolbar sx={{ justifyContent: 'space-between' }}>
            Acme{' '}
            <M.Button color="inherit" {...opener('menu')}>
              Account
            </M.Button>
          </M.Toolbar>
        </M.AppBar>
        <M.Drawer
          variant="permanent"
          sx={{ width: 200, display: { xs: 'none', sm: 'block' }, '& > div': { width: 200 } }}
        >
          <M.Toolbar />
          <M.List sx={{ flex: 1 }}>
            {PAGES.map((name) => (
              <M.ListItemButton key={name}>{name}</M.ListItemButton>
            ))}
          </M.List>
          <M.Button>Sign out</M.Button>
        </M.Drawer>
        <M.Box component="main" sx={{ flex: 1, p: 2 }}>
          <M.Toolbar />
          <M.Button {...opener('modal')}>New</M.Button>
          <M.Button {...opener('drawer')}>Filter</M.Button>
          <M.Tooltip
            title="Help"
            placement="top"
            classes={{ tooltip: 'probe-tooltip' }}
            disableInteractive
          >
            <M.Button data-open="tooltip">?</M.Button>
          </M.Tooltip>
          {ROWS.map((name) => (
            <M.Card key={name} sx={{ mt: 2, p: 2 }}>
              <M.Button>{name}</M.Button>
            </M.Card>
          ))}
        </M.Box>
      </M.Box>
      <M.Fab color="primary" sx={{ position: 'fixed', right: 16, bottom: 16 }}>
        +
      </M.Fab>
      <M.Menu
        {...popup('menu')}
        anchorEl={() => document.querySelector('[data-open=menu]')}
        classes={{ paper: 'probe-menu' }}
      >
        <M.MenuItem>Profile</M.MenuItem>
      </M.Menu>
      <M.Dialog {...popup('modal')} classes={{ paper: 'probe-modal' }}>
        <M.DialogTitle>New project</M.DialogTitle>
      </M.Dialog>
      <M.Drawer {...popup('drawer')} anchor="right" classes={{ paper: 'probe-drawer' }}>
        <M.Box sx={{ p: 8 }}>Filters</M.Box>
      </M.Drawer>
    </M.ThemeProvider>
  );
}
createRoot(document.getElementById('app')).render(<App />);
