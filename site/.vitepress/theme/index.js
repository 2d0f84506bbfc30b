import DefaultTheme from 'vitepress/theme';
import FrontPage from './FrontPage.vue';
import LiveExample from './LiveExample.vue';
import './theme.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('FrontPage', FrontPage).component('LiveExample', LiveExample);
  },
};
