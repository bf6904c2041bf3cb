const dark = matchMedia('(prefers-color-scheme: dark)');
const followScheme = () => document.documentElement.classList.toggle('dark-mode', dark.matches);
dark.addEventListener('change', followScheme);
followScheme();

fetch('/openapi.json')
  .then((response) => (response.ok ? response.json() : Promise.reject(response)))
  .then((spec) => {
    // "Try it out" may call only the origin that served this page, whatever the public URL is.
    const servers = [{ url: location.origin }];
    SwaggerUIBundle({ dom_id: '#reference', spec: { ...spec, servers }, validatorUrl: null });
  })
  .catch(() => {
    document.querySelector('#reference p').append(' It could not be loaded. Try again shortly.');
  });
