//! The language server. What it knows comes from `query`; here is only the protocol, and the
//! bookkeeping of which files belong together.

mod capabilities;
mod completion;
mod configuration;
mod diagnostics;
mod document;
mod folding;
mod includers;
mod instance;
mod instance_choice;
mod library_cache;
mod lines;
mod navigation;
mod neighbours;
mod options;
mod rename;
mod semantic_tokens;
mod server;
mod signature_help;
mod spelling;
mod symbols;
mod transport;
mod uri;
mod workspace;

use std::io;
use std::sync::mpsc::{self, TryRecvError};

use self::server::Server;
use crate::settings::Settings;

/// Serves one client on standard input and output, and tells whether it left in good order.
/// The client's options are laid over `settings`.
pub(crate) fn serve(settings: Settings) -> io::Result<bool> {
    // A thread of its own reads ahead, so that a burst of edits is checked once, at its end.
    let (sender, inbox) = mpsc::channel();
    std::thread::Builder::new().name("reader".to_owned()).spawn(move || {
        let mut stdin = io::stdin().lock();
        while let Some(incoming) = transport::read(&mut stdin) {
            if sender.send(incoming).is_err() {
                break;
            }
        }
    })?;
    let mut server = Server::new(settings, io::BufWriter::new(io::stdout().lock()));
    while !server.has_exited() {
        let incoming = match inbox.try_recv() {
            Ok(incoming) => Some(incoming),
            Err(TryRecvError::Empty | TryRecvError::Disconnected) => {
                server.publish_diagnostics()?;
                inbox.recv().ok()
            }
        };
        let Some(incoming) = incoming else { break };
        server.receive(incoming)?;
    }
    Ok(server.was_shut_down())
}
