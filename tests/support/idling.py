"""A server extension for the tests' hub: POST to `idle`, and an idle hour has passed."""

from datetime import timedelta

from jupyter_server.base.handlers import APIHandler
from tornado import web


class Idle(APIHandler):
    @web.authenticated
    async def post(self):
        kernels = self.kernel_manager
        for kernel_id in kernels.list_kernel_ids():
            kernels.get_kernel(kernel_id).last_activity -= timedelta(hours=1)
        if kernels.cull_idle_timeout:  # the server's own condition for calling this regularly
            await kernels.cull_kernels()
        self.finish("null")


def _jupyter_server_extension_points():
    return [{"module": __name__}]


def _load_jupyter_server_extension(server):
    server.web_app.add_handlers(".*", [(f"{server.base_url}idle", Idle)])
