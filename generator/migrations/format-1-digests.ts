// The digests of the formulas of format 1. A test holds them to the stored copy of that release.
export const RELEASED = {
  pn: `
    hasPphi:7hOEqq hasPr:5PWpJW schottJPrefactor:CmC631 schottEPrefactor:yCIFYJ schottJDegree:t_8EAp
    schottEDegree:UyYVrY schottTerm:SgA_r1 tailFluxETerm:_HDe29 tailFluxJTerm:3hCnoH
    extraFluxE:wWYDfO extraFluxJ:qNK98u alpha[3]:csDpbz beta[4]:dlNi2c beta[5]:UnxYch
    lambda[1]:qUOiwt sigma[7]:Jc8_oa sigma[10]:8mu_d5 alpha[5]:NyGXz9 alpha[7]:gfHzAq
    beta[10]:eUlAFy beta[11]:XEjJRe beta[12]:9pd5sT beta[13]:v3vpd2 beta[17]:mzG6Ft beta[18]:AH0yNO
    kappa[1]:kFrnzr kappa[7]:qQ-31P kappa[10]:fEsWL4 kappa[11]:KnKi7i kappa[12]:JpoulL
    kappa[13]:IfCwfa kappa[14]:LQe5AH kappa[15]:j9yF5_ kappa[17]:75tKg3 kappa[18]:6bGpTs
    kappa[19]:RRW6oc kappa[21]:eKluQv kappa[22]:GNtHso kappa[23]:BB212R kappa[24]:oj76fE
    kappa[25]:gsH8p_ u:tI2Uv6 potentialA:UyXGEx potentialD:qz7fhf potentialQ:96QZUj
    effectiveWithoutSpin:WMuWlH hamiltonianSO:qcVIcd hamiltonianSS:0L2o09 hamiltonian:hN5M9m
    effectiveEnergy:-60C2u v2:80948t XcrossV:kAmbBr massFactor:yGnute quadrupoleA:3SxZB8
    quadrupoleB:EKbZO1 quadrupoleC:HihyKR massMoment[2]:-o_YjA massMoment[3]:oYkfPp
    massMoment[4]:HJI2Ho massMoment[5]:4OPxCg massMoment[6]:F_RzmB currentMoment[2]:1ByXh1
    currentMoment[3]:LN6scd currentMoment[4]:1w2234 currentMoment[5]:e5xHTj strainFactor:rkXnsw
    fluxFactor:aA-rqm legendreAtZero:HgEEBC harmonicNorm:QxlJ_t harmonic:M5BcgU harmonicSlope:NVpM6H
    oddFactorial:P6HTJA massModeFactor:Yc1WA3 currentModeFactor:p6KXQv tailFactor:FriQJ1
    totalSpin:6FOU2c Sigma:TnzXxH spinSum:2kPR9n leadingMassSpin:RSow1E leadingCurrentSpin:G8HwYD
    massMomentSpin[2]:U1lvzX massMomentSpin[3]:YnLjY- currentMomentSpin[2]:9eG5G7
    currentMomentSpin[3]:-MsGJ7 currentMomentSpin[4]:ZlT1p- storedFluxE:YRofTi storedFluxJ:8WWIRe
    hereditaryOrder:dbSmiU timeEccentricitySquared:WieHX3 hereditaryLog:zKenG6
    hereditaryTerms:ZCsPM1 hereditaryFluxE:1EWg64 hereditaryFluxJ:8oGBCu logFactorE:Nrv_mr
    logFactorJ:LEbkAD psiE:2L7A_d psiJ:K_QImu zetaE:69n3c3 zetaJ:5bX23e kappaE:wXrt8e kappaJ:446iQv
    generalForceR:SzuSY4 generalForcePhi:50JcHx harmonicRadius:1veJ4P harmonicAngle:VBgL_S
    covariantRadius:vXYerz covariantAngle:iOlCmA X1:RYN6nh X2:ebvbGd S1:BYGHxl S2:Vu_QcM p2:qoSNIn
    sourceOrder:biuI3E`,
  kernels: `
    X1:RYN6nh X2:ebvbGd chiS:9qTymC chiA:QyBQhN a:AufDMv sigmaStar:RIwgAR chiKerr:9KXfWL K:K7dSXP
    dSO:--ze6Z dSS:2U0cnG Omega:NN35ys vOmega:VZAmcB vH3:2rb31z vPhi:vFfQMk parity:XhmE5d
    multipoleOrder:PU7pZN source:V1moNl massFactor:jQeIV1 massFactorOverDelta:xD2Uuy
    equatorialHarmonic2:hTcKYc multipoleNorm2:5iaF6O newtonianNorm2:F9LS11 hNewton:O76lzv
    amplitudeTimesMass:xpl6mt fluxAmplitude:QpNFPs flux:JAIDy2 eulerLog:erZy-F rho[2,2]:gDrfMD
    rhoSpinless[2,1]:KwpKz- rho[2,1]:1qLYvN fSpin[2,1]:m2svl7 rhoSpinless[3,3]:xLyH_f
    rho[3,3]:dBvk3v fSpin[3,3]:9de80j rhoLeadingSpin32:bHPwYq rho[3,2]:3I8Tjv rho[3,1]:j7WwQi
    fSpin[3,1]:BVhMsb rhoSpinless[4,4]:TsPyny rhoLeadingSpin44:FlYSJy rho[4,4]:D2f4Z-
    rho[4,3]:CiKrr2 fSpin[4,3]:Ed34Zg rho[4,2]:-Swm3M rho[4,1]:kWcvvx fSpin[4,1]:ZLtkAZ
    rhoSpinless[5,5]:LxDZ8z rho[5,5]:5b2AOu rho[5,4]:smORyi rho[5,3]:iYnhkl rho[5,2]:4HCRa2
    rho[5,1]:veY8W2 rho[6,6]:naV4Bq rho[6,4]:bPxHNS rho[6,2]:KyLIra massPolynomial[7]:2tNmCb
    massPolynomial[8]:dbd2xO massPolynomial[9]:2GNRCm rho[6,5]:8lH110 rho[6,3]:D-pXET
    rho[6,1]:EOAg1U rho[7,7]:CQxT7x rho[7,5]:LRDBYs rho[7,3]:YpQE2r rho[7,1]:FimKQc rho[7,6]:ImypOn
    rho[7,4]:araoRa rho[7,2]:Oww8vG rho[8,8]:w_HMnU rho[8,6]:QKSklv rho[8,4]:uVlFRs rho[8,2]:fyvSPT
    rho[8,7]:uv8eXf rho[8,5]:bMCuVU rho[8,3]:aHOY36 rho[8,1]:IIQwiP pn2:3T6wMV pt2:04Sit5
    pSquared:2esyvw Q:JxL4Wv HNonspinning:kXjGrf spinStar:detDLW alphaSlope:cDErHR HSpinOrbit:KXnru-
    HSpinSpin:WL83_Y Heff:KcIs2u Hreal:Fqkxrs H:Ircgjp u:nYQ7KZ kappa:bYKxby Delta0:vzcQm8
    Delta[1]:Qu4Pp3 Delta[2]:NFsr5M Delta[3]:224CmD Delta[4]:tjz18T Delta5Constant:3MlsEa
    Delta[5]:B5LwXC DeltaHorizons:97Txl1 DeltaSeries:7BBGhW DeltaRest:TGPmy6 DeltaU:bhMDV7
    DeltaT:ipZl_x DeltaTSlope:HY0Pz1 D:dxhkt5 varpi2:RdkrUO Lambda:O41qH8 alpha:bF6qTw
    frameDragging:cSxryC frameDraggingSlope:tvKjNV xi:5TJDXq circularMode:EvMcnl
    uncalibratedMode:MyNnBt fTimesMass[2,2]:pgHirs fTimesMass[2,1]:bwhujD rhoHM[3,3]:nRWg16
    fTimesMass[3,3]:FnoR-X rhoHM[4,4]:0Ph9n4 fTimesMass[4,4]:irfBM2 rhoHM[5,5]:lxkmTL
    fTimesMass[5,5]:RVq7x7 fTimesMass[3,2]:HiYWoQ fTimesMass[3,1]:cU0NBC fTimesMass[4,3]:XS7kEd
    fTimesMass[4,2]:bp3KvQ fTimesMass[4,1]:A4DZ-C fTimesMass[5,4]:CizAab fTimesMass[5,3]:suugQE
    fTimesMass[5,2]:PKn3Hl fTimesMass[5,1]:hUrc_b fTimesMass[6,6]:XOXDWK fTimesMass[6,4]:7WnMBv
    fTimesMass[6,2]:ARE9FK deltaPhase[2,2]:cGQsDb deltaPhase[2,1]:fUi0-D deltaPhase[3,3]:fb-08q
    deltaPhase[3,2]:mkWjAp deltaPhase[3,1]:h-b603 deltaPhase[4,4]:PVnC0x deltaPhase[4,3]:_mkJ4T
    deltaPhase[4,2]:HTlTZY deltaPhase[4,1]:haj0QH deltaPhase[5,5]:o6RAzq deltaPhase[5,4]:lcS3rJ
    deltaPhase[5,3]:PSb9Mu deltaPhase[5,2]:7vpPWv deltaPhase[5,1]:4cNegU deltaPhase[6,6]:VuddrT
    deltaPhase[6,4]:WnVjEU deltaPhase[6,2]:CNXzFW tailY:4KQTJM tailTanh:eh_7vY tailDecay:GrPrn2
    tailCoulomb:u9m91U tailMultipole:Ul2Gd1 bernoulli[2]:-1Y7SN bernoulli[4]:gRnhDe
    bernoulli[6]:6asORJ bernoulli[8]:vAxYQM hurwitzZeta:8O0Q30 gammaPhase:iAa0tI tailPhase:KCit73
    tail:9HNMIx companionRadius:HhC2M- companionOmega0:EBXOBR peakLead:iNDtIl matchingLead:5YjELl
    acrossMassRatios:60pJtY peakAmplitude[2,2]:H6UWqq peakAmplitudeDot[2,2]:64tD7U
    peakAmplitudeDotDot[2,2]:BcbRrl peakOmega[2,2]:mU00R8 peakOmegaDot[2,2]:TvmQ1P chi21A:RyRpsX
    chi21D:rZUW9q peakAmplitude[2,1]:t8afM3 peakAmplitudeDot[2,1]:_Gf8JG
    peakAmplitudeDotDot[2,1]:D7rNJF peakOmega[2,1]:yl5Wz_ peakOmegaDot[2,1]:WDtc4e chi33:t9cjq_
    peakAmplitude[3,3]:GIL-MH peakAmplitudeDot[3,3]:GLKlJl peakAmplitudeDotDot[3,3]:-5mZXg
    peakOmega[3,3]:lIppBD peakOmegaDot[3,3]:m6Jjf- chi44A:ibC3sd chi44D:h08E38
    peakAmplitude[4,4]:nPKXST peakAmplitudeDot[4,4]:1Q-9VX peakAmplitudeDotDot[4,4]:sWaQQc
    peakOmega[4,4]:lmtwYP peakOmegaDot[4,4]:_t0H5I peakAmplitude[5,5]:7lCurE
    peakAmplitudeDot[5,5]:ljU-58 peakAmplitudeDotDot[5,5]:5BIrMU peakOmega[5,5]:3EHyYc
    peakOmegaDot[5,5]:zjho0J peakNode[2,2]:wm2AXm peakNode[2,1]:rXJSXs peakNode[3,3]:GiOMRL
    peakNode[4,4]:ZSAQpO peakNode[5,5]:dQaHH- qnmX:dMLeAG qnmFrequency[2,2]:dk52l3
    qnmDamping[2,2]:n_givw qnmFrequency[2,1]:UKW5sW qnmDamping[2,1]:zVL9IK qnmFrequency[3,3]:GkxzaI
    qnmDamping[3,3]:gKuDxJ qnmFrequency[4,4]:eKwRJ0 qnmDamping[4,4]:qRHcPs qnmFrequency[5,5]:uLzR_a
    qnmDamping[5,5]:ZfSR7b iscoZ1:cyB77G iscoZ2:-ghApc iscoRadius:xaLhr_ iscoEnergy:p6x_Ld
    iscoAngularMomentum:8sbR1s finalMass:RFc7Xo aEff:2t24WQ finalSpin:yBvoW6 ringdownOmega:eEDxhR
    ringdownGamma:qnXFLi ringdownC1[2,2]:fUm6eu ringdownC2[2,2]:GsCChx ringdownD1[2,2]:7Di4R0
    ringdownD2[2,2]:68i2z0 ringdownC1[2,1]:EjkYQ- ringdownC2[2,1]:05ezmg ringdownD1[2,1]:Fwoi04
    ringdownD2[2,1]:-_Xbj2 ringdownC1[3,3]:dRIfdQ ringdownC2[3,3]:dKlKeE ringdownD1[3,3]:Hr_lcX
    ringdownD2[3,3]:SNSoO0 ringdownC1[4,4]:dkgV_i ringdownC2[4,4]:l7CSfX ringdownD1[4,4]:oovHGS
    ringdownD2[4,4]:dCljoI ringdownC1[5,5]:eMJRqa ringdownC2[5,5]:_KkWTl ringdownD1[5,5]:vHM_Mj
    ringdownD2[5,5]:utYNn9 modeF:QinMiI modeT:ZmHWv0 modeAddedTail:zf5n7J eccentricMode:9KukeI
    rRate:IX2y5k prstarRateConservative:r8MMKk bindingEnergy:nhxgkM orbitPr:wcNyFp orbitPrdot:CRbz_4
    circularTorque:99Qd2m forceFactor:q_bYyN pphiRate:HxmQWy prstarReaction:TRlX5w prstarRate:lmi8tK
    startImbalance:enYMGe startOmega:3t4xx- startStiffness:lpxkLx driftPerTorque:ynyeuC
    keplerAxis:Hatd14 keplerE:vrU1Pb timeLeft:edR8qr orbitsLeft:Clqecx rampPolynomial:hmU7t4
    ramp:7UakQo earlySwitch:nLNRT5 plungeMargin:Il5l3Z plungeSwitch:pz6PsQ eccentricSwitch:qYZDzC
    switched:ce2Yjc`,
  published: `
    published/fluxes.math:HQgqXV published/force.math:QwO7bF published/harmonic-modes.math:7RD_yX
    published/harmonic-motion.math:ldc5SD published/kepler.math:u09G6h
    published/mode-values.math:lBpAU3 published/modes.math:FRBOhz published/notation.math:nBfZP5
    published/orbit.math:8QFg7d published/schott.math:YT6ZLz published/spin-condition.math:QRcTnP
    published/spin-flux.math:OshVG0 published/spin-modes.math:KU6Quw published/tail-sums.math:pR5Xu_
    published/tails.math:gAJvPu published/third-order.math:rZ_Jeb published/tortoise.math:EMeE4B
    published/transformations.math:pmZDfD published/vectors.math:iM2A9q
    reference/lal-amplitudes.math:Pi_-Ar reference/lal-merger.math:-GXoPg
    reference/lal-orbit.math:tvCGGM reference/lal-phases.math:dWCHr8
    reference/lal-quasinormal-fast.math:rgvnen reference/lal-quasinormal.math:6cBLaJ
    reference/lal-start.math:CLOWup reference/limits.math:FNcKVF reference/pn/hereditary.math:3HEfGz
    reference/pn/third-order.math:m-x7g7`,
};
