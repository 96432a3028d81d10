const page = document.getElementById("api-docs");

window.SwaggerUIBundle({ domNode: page, url: page.dataset.schema, deepLinking: true });
