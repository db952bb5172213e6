import './kit/styles/index.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppShell from './shell/AppShell.vue';
import { useToasts } from './shell/toasts';

const app = createApp(AppShell).use(createPinia());

// Whatever no screen catches is still told to the user.
app.config.errorHandler = (error) => useToasts().fail(error);
window.addEventListener('unhandledrejection', ({ reason }) => useToasts().fail(reason));

app.mount('#app');
