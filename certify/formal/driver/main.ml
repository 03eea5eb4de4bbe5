(* covrad-check-formal: reads a file, calls the extracted checker, and prints its verdict. *)

let help =
  {|Usage: covrad-check-formal [OPTIONS] CERTIFICATE

Checks a covrad certificate, which is a file or - for standard input, with the checker that is proved sound in Coq.

  --gap G           bounds settle the question if radius <= lower bound * (1 + G)
  --print-instance  after the verdict, print the instance as it was read, as JSON
  -h, --help        print this text

Exit codes:
  0  accepted, and the question is settled
  1  rejected: false or malformed; or past a limit, which is no verdict
  2  wrong usage, or the file cannot be read or the verdict written
  3  accepted, but it shows only bounds or feasibility for `solve`
  4  out of memory, or an internal error
|}

type command = { gap : Spec.number; prints_instance : bool; paths : string list }

exception Misuse of string

let characters text =
  let rec from i later = if i < 0 then later else from (i - 1) (text.[i] :: later) in
  from (String.length text - 1) []

let gap_value text =
  match Tokens.read_number (characters text) with
  | Some gap when Z.sign gap.whole >= 0 -> gap
  | _ -> raise (Misuse "--gap needs a number that is not negative, such as 0.001, 1e-3 or 1/1000")

(* None asks for the help. *)
let rec parse command = function
  | [] -> Some command
  | ("-h" | "--help") :: _ -> None
  | "--print-instance" :: rest -> parse { command with prints_instance = true } rest
  | [ "--gap" ] -> raise (Misuse "--gap needs a value")
  | "--gap" :: value :: rest -> parse { command with gap = gap_value value } rest
  | "--" :: paths -> Some { command with paths = paths @ command.paths }
  | word :: rest when String.starts_with ~prefix:"--gap=" word ->
    parse command ("--gap" :: String.sub word 6 (String.length word - 6) :: rest)
  | word :: _ when word <> "-" && String.starts_with ~prefix:"-" word -> raise (Misuse ("unknown option " ^ word))
  | path :: rest -> parse { command with paths = path :: command.paths } rest

let read_text path =
  let channel = if path = "-" then stdin else open_in_bin path in
  let text = Buffer.create 65536 in
  (try
     while true do
       Buffer.add_channel text channel 65536
     done
   with
  | End_of_file -> ()
  | Sys_error cause -> raise (Sys_error (path ^ ": " ^ cause)));
  Buffer.contents text

let advice : Checker.advice = { enclosures = Roots.enclose; assignments = Assigner.assign; surveys = Scout.survey }

let run = function
  | None -> print_string help; 0
  | Some { gap; prints_instance; paths = [ path ] } -> (
    match Checker.check advice gap (characters (read_text path)) with
    | exception Roots.Exhausted -> Report.too_many_ties (); 1
    | Rejected (line, condition) -> Report.rejection line condition; 1
    | Accepted (field, instance, claim) -> (
      Report.acceptance field instance claim;
      if prints_instance then Report.instance instance;
      match (claim, instance.asked) with Bounded _, _ | Feasible _, (Solve | Center) -> 3 | _ -> 0))
  | Some _ -> raise (Misuse "give one certificate")

let () =
  Sys.set_signal Sys.sigpipe Sys.Signal_ignore;
  (* Most of what is allocated early lives to the end, so frequent collections would find little. *)
  Gc.set { (Gc.get ()) with space_overhead = 200; minor_heap_size = 1 lsl 20 };
  let fail code message = prerr_endline ("covrad-check-formal: " ^ message); code in
  let code =
    try
      let arguments = List.tl (Array.to_list Sys.argv) in
      let code = run (parse { gap = Number.zero; prints_instance = false; paths = [] } arguments) in
      flush stdout;
      code
    with
    | Misuse what -> fail 2 (what ^ "; see covrad-check-formal --help")
    | Sys_error cause -> close_out_noerr stdout; fail 2 cause
    | Out_of_memory | Stack_overflow -> fail 4 "there is not enough memory; this is no verdict on the certificate"
    | fault -> fail 4 ("internal error, and no verdict on the certificate: " ^ Printexc.to_string fault)
  in
  exit code
