//! Signature help.

use gen_lsp_types::{
    ActiveParameter, ParameterInformation, ParameterInformationLabel, SignatureHelp,
    SignatureInformation, TextDocumentPositionParams,
};

use super::completion::documentation;
use super::workspace::Workspace;
use crate::query::OpenOverload;

pub(super) fn signature_help(
    workspace: &Workspace,
    at: &TextDocumentPositionParams,
) -> Option<SignatureHelp> {
    let (open, offset) = workspace.cursor(at)?;
    let call = open.instance.snapshot.open_call(open.file, offset)?;
    let signature = |OpenOverload { overload, parameters, current }: OpenOverload| {
        // A position past the last parameter is how the protocol says that none is current.
        let current = current.unwrap_or(parameters.len()) as u32;
        let parameter = |bytes: std::ops::Range<usize>| ParameterInformation {
            label: ParameterInformationLabel::String(overload.signature[bytes].to_owned()),
            documentation: None,
        };
        SignatureInformation {
            parameters: Some(parameters.into_iter().map(parameter).collect()),
            active_parameter: Some(ActiveParameter::Int(current)),
            documentation: documentation(overload.doc, overload.include.as_deref()),
            label: overload.signature,
        }
    };
    let mut signatures: Vec<_> = call.candidates.into_iter().map(signature).collect();
    let active_parameter = signatures[call.likeliest].active_parameter;
    if !workspace.client.marks_parameter_of_each_signature {
        signatures.iter_mut().for_each(|signature| signature.active_parameter = None);
    }
    Some(SignatureHelp {
        active_signature: Some(call.likeliest as u32),
        active_parameter,
        signatures,
    })
}
